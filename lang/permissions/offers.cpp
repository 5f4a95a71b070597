// Chooses the contract of a call, by offering the callee more than it asks for. That shows what unannotated code only
// borrows, and gives the specialization that section 3.3 of the paper leaves as future work.
#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

Contract with(Contract contract, std::span<const Offer> offers) {
  for (const Offer& offer : offers) {
    contract.requirements[offer.index] = offer.requirement;
    contract.types[offer.index] = offer.type;
    if (offer.isView) contract.views.insert(offer.index);
  }
  return contract;
}

}  // namespace

Contract Checker::chooseContract() {
  Contract declared = variants_.declaredBy(instruction().id());
  declared.isVirtual = instruction().op == bc::Op::CallVirtual;
  std::vector<Offer> offers;
  for (size_t index = 0; index < arguments().size(); ++index) {
    if (const std::optional<Offer> offer = offerFor(index, declared)) offers.push_back(*offer);
  }
  Contract chosen = negotiate(declared, offers);
  if (chosen != declared) step().callee = variants_.check(chosen);
  return chosen;
}

// Tries all the offers together, and failing that takes them one by one.
Contract Checker::negotiate(const Contract& declared, std::span<const Offer> offers) {
  const Contract all = with(declared, offers);
  if (isConstructor(callee()) && isUnderConstruction(cellIn(arguments()[0])) && variant_.contract.tie == Tie::View) {
    const Contract view = asView(all, variant_.contract.ensures);
    return view.ensures == variant_.contract.ensures && variants_.passes(view) ? view : declared;
  }
  const bool mayBeUnique = mayEnsureUnique();
  if (mayBeUnique && variants_.passes(ensuringUnique(all))) return ensuringUnique(all);
  if (offers.empty()) return declared;
  if (const std::optional<Contract> accepted = accept(all)) return *accepted;

  Contract taken = declared;
  Contract chosen = declared;
  for (const Offer& offer : offers) {
    const Contract tried = with(taken, {&offer, 1});
    if (const std::optional<Contract> accepted = accept(tried)) std::tie(taken, chosen) = std::pair(tried, *accepted);
  }
  const bool isUnique = mayBeUnique && chosen.tie == Tie::None && variants_.passes(ensuringUnique(chosen));
  return isUnique ? ensuringUnique(chosen) : chosen;
}

std::optional<Contract> Checker::accept(const Contract& contract) {
  if (variants_.passes(contract)) return contract;
  const std::vector<Contract> ways = waysToTieResult(contract);
  for (const Contract& tied : ways) {
    if (variants_.passes(tied)) return tied;
  }
  const Contract& mostLenient = !ways.empty() && ways.back().tie == Tie::View ? ways.back() : contract;
  objector_ = variants_.all()[variants_.check(mostLenient)].objector;
  return std::nullopt;
}

// An unannotated parameter may turn out only to be borrowed. One of the library or of a record may turn out only to be
// read, since neither the library nor an accessor can be annotated.
std::optional<Offer> Checker::offerFor(size_t index, const Contract& declared) const {
  const CellId id = cellIn(arguments()[index]);
  const bc::Requirement& asked = declared.requirements[index];
  if (id == kNoCell || isValue(id) || (asked.isDeclared && !asked.isReturned)) return std::nullopt;
  const Cell& cell = state_.cells[id];
  const bool mayTakeLess = !asked.isDeclared && (isLibrary(callee()) || program_.types[callee().owner].isRecord);
  if (cell.held == Permission::None || !(canGive(cell.held, asked.permission) || mayTakeLess)) return std::nullopt;
  if (cell.held == Permission::Share && cell.isOwned && !cell.mayBeExclusive) return std::nullopt;

  Permission offered = mayWrite(asked.permission) || cell.held <= Permission::Pure ? cell.held : Permission::Immutable;
  if (isExclusive(cell.held) && overlapsOtherArgument(index)) offered = asked.permission;
  if (asked.isReturned && offered == asked.permission) return std::nullopt;
  const bool isNarrower = bc::isAssignable(program_, cell.type, declared.types[index]);
  return Offer{.index = index,
               .requirement = {.permission = offered, .isReturned = true, .isDeclared = asked.isDeclared},
               .type = isNarrower ? cell.type : declared.types[index],
               .isView = cell.isView};
}

bool Checker::overlapsOtherArgument(size_t index) const {
  for (size_t other = 0; other < arguments().size(); ++other) {
    const CellId rival = cellIn(arguments()[other]);
    if (other != index && rival != kNoCell && state_.mayOverlap(cellIn(arguments()[index]), rival)) return true;
  }
  return false;
}

// An unannotated superclass may leave `this` unique, and the library or a record's constructor a new object. Most such
// objects are given away at once, at the price of a hand-over, so the rarer kinds wait until the method has failed.
bool Checker::mayEnsureUnique() {
  const bool constructs = isConstructor(callee());
  const bc::TypeId made = constructs ? callee().owner : callee().result;
  if (callee().declaresResult || bc::kindOf(made) != bc::Kind::Ref) return false;
  if (constructs && isUnderConstruction(cellIn(arguments()[0]))) return true;
  if (facts_.isValue(made) || !(isLibrary(callee()) || (constructs && program_.types[made].isRecord))) return false;
  if (isLibrary(callee()) && oftenMakesUnique(made)) return true;
  if (isLibrary(method_) || instruction().op != bc::Op::Call) return false;
  couldInferMore_ = true;
  return tactics_.infersAllResults;
}

bool Checker::oftenMakesUnique(bc::TypeId made) const {
  if (isConstructor(callee())) {
    const bool isInFactory = variant_.contract.ensures == Permission::Unique && !isConstructor(method_);
    return !program_.types[made].effects.isScratch && (!isLibrary(method_) || isInFactory);
  }
  return callee().isStatic && (program_.types[made].element != bc::kNone ||
                               (callee().isNative && made == bc::kObject) || isLibraryTailCall());
}

// Arrays.copyOf, for one, has a helper fill in and return the array that it has made.
bool Checker::isLibraryTailCall() const {
  const bc::Pc next = pc_ + (method_.code[pc_ + 1].op == bc::Op::Cast ? 2 : 1);
  return isLibrary(method_) && variant_.contract.ensures == Permission::Unique && instruction().result != bc::kNone &&
         method_.code[next].op == bc::Op::Return;
}

Contract Checker::ensuringUnique(Contract contract) const {
  contract.ensures = Permission::Unique;
  for (size_t index = 0; index < arguments().size(); ++index) {
    const CellId id = cellIn(arguments()[index]);
    if (index == 0 && id != kNoCell && callee().isNative) contract.types[0] = state_.cells[id].type;
    if (isLibraryTailCall() && state_.isSoleOwner(id)) contract.requirements[index] = {Permission::Unique};
  }
  return contract;
}

}  // namespace tamp::lang
