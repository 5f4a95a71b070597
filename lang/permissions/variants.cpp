#include "lang/permissions/variants.h"

#include <algorithm>

#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

// Beyond these, a stronger contract is taken to fail.
constexpr int kMaxDepth = 24;
constexpr size_t kMaxVariantsPerMethod = 40;

// Nobody is shown the error of a contract that was only tried.
Variant failed(const Contract& contract, bc::TypeId objector = bc::kNone) {
  return {.contract = contract, .error = Diagnostic{Diag::PermissionsTooComplex}, .objector = objector};
}

bool nativeMeets(const bc::Program& program, const Contract& contract) {
  const bc::Method& method = program.methods[contract.method];
  switch (method.effects.argumentUse) {
    case bc::ArgumentUse::Inspects:
      return bc::kindOf(method.result) != bc::Kind::Ref || contract.ensures == Permission::Share;
    case bc::ArgumentUse::CopiesElements: return mayWrite(contract.requirements[2].permission);
    case bc::ArgumentUse::Clones: return program.types[contract.types[0]].element != bc::kNone;
    case bc::ArgumentUse::MakesArray: return !contract.requirements[0].isReturned;
    case bc::ArgumentUse::Unknown: break;
  }
  return false;
}

}  // namespace

bool assignsOlderField(const bc::Method& method, const bc::Instruction& instruction) {
  return instruction.op == bc::Op::PutStatic ||
         (instruction.op == bc::Op::PutField && (instruction.a != 0 || !isConstructor(method)));
}

std::string describeMethod(const bc::Program& program, bc::MethodId id) {
  const bc::Method& method = program.methods[id];
  return isConstructor(method) ? "the constructor of " + program.types[method.owner].simpleName
                               : "'" + method.name + "'";
}

Variants::Variants(bc::Program& program)
    : program_(program), facts_(program), exceptionReach_(program, facts_), assigned_(program.methods.size()) {
  for (bc::Method& method : program.methods) method.requirements.resize(method.parameters.size());
  for (bc::TypeId type = 0; type < std::ssize(program.types); ++type) {
    if (program.types[type].lambdaBody != bc::kNone && !program.types[type].isLibrary)
      lambdaClasses_[program.types[type].lambdaBody] = type;
  }
  mayCommitThrow_ =
      std::ranges::any_of(program.methods, [](const bc::Method& each) { return each.effects.defersAction; });
  findAssignedFields();
}

void Variants::findAssignedFields() {
  for (bool grew = true; std::exchange(grew, false);) {
    for (size_t id = program_.methods.size(); id-- > 0;) {
      const bc::Method& method = program_.methods[id];
      FieldMask fields = assigned_[id];
      for (const bc::Instruction& each : method.code) {
        if (bc::info(each.op).immediate == bc::Immediate::Method) fields |= assignedBy(each);
        if (assignsOlderField(method, each) && isExclusive(program_.fields[each.id()].permission))
          fields |= maskOf(each.id());
      }
      grew |= std::exchange(assigned_[id], fields) != fields;
    }
  }
}

FieldMask Variants::assignedBy(const bc::Instruction& call) const {
  if (call.op == bc::Op::Call) return assigned_[call.id()];
  FieldMask fields = 0;
  for (const bc::Method::Target& target : program_.methods[call.id()].targets) fields |= assigned_[target.method];
  return fields;
}

Contract Variants::withoutCaptures(bc::MethodId method) const {
  const bc::Method& declared = program_.methods[method];
  return {method, false, declared.requirements, declared.parameters, declared.ensures};
}

Contract Variants::declaredBy(bc::MethodId method) {
  Contract contract = withoutCaptures(method);
  if (const auto lambda = lambdaClasses_.find(method); lambda != lambdaClasses_.end()) {
    for (size_t index = 0; const bc::FieldId capture : program_.types[lambda->second].fields) {
      if (!program_.fields[capture].isStatic)
        contract.requirements[index++] = {.permission = neededFor(capture), .isDeclared = true};
    }
  }
  return contract;
}

bool Variants::isAffected(bc::MethodId id) {
  auto hasContract = [this](const bc::Method& method) {
    const bool constructs = isConstructor(method);
    return method.ensures != Permission::Share || (constructs && facts_.hasExclusiveFields(method.owner)) ||
           std::ranges::any_of(std::span(method.requirements).subspan(constructs ? 1 : 0),
                               &bc::Requirement::isDeclared);
  };
  auto isAnnotated = [&](const bc::Instruction& each) {
    if (each.op == bc::Op::Undo) return !exceptionReach_.carriedFields().empty();
    if (bc::info(each.op).immediate == bc::Immediate::Method) return hasContract(program_.methods[each.id()]);
    if (bc::info(each.op).immediate != bc::Immediate::Field) return false;
    const bc::Field& field = program_.fields[each.id()];
    return field.permission != Permission::Share ||
           (facts_.isCapture(each.id()) && capturesForAnnotations(field.owner));
  };
  return hasContract(program_.methods[id]) || std::ranges::any_of(program_.methods[id].code, isAnnotated);
}

bool Variants::capturesForAnnotations(bc::TypeId lambda) {
  auto isStrong = [this](bc::FieldId capture) { return neededFor(capture) > Permission::Pure; };
  return !program_.types[lambda].isLibrary && isAffected(program_.types[lambda].lambdaBody) &&
         std::ranges::any_of(program_.types[lambda].fields, isStrong);
}

Permission Variants::neededFor(bc::FieldId capture) {
  const bc::Type& lambda = program_.types[program_.fields[capture].owner];
  if (lambda.isLibrary) return Permission::Share;
  if (!captures_.contains(capture)) inferCaptures(lambda);
  return captures_[capture];
}

// From all share if that will do, or else all unique, each is weakened in turn. If neither will, share shows why.
void Variants::inferCaptures(const bc::Type& lambda) {
  using enum Permission;
  const int outerDepth = std::exchange(depth_, 0);
  Contract contract = withoutCaptures(lambda.lambdaBody);
  auto passesWith = [&](size_t first, size_t count, Permission permission) {
    Contract tried = contract;
    std::ranges::fill(std::span(tried.requirements).subspan(first, count),
                      bc::Requirement{.permission = permission, .isDeclared = true});
    const bool hasPassed = passes(tried);
    if (hasPassed) contract = std::move(tried);
    return hasPassed;
  };
  for (const bc::FieldId capture : lambda.fields) captures_[capture] = Share;
  const bool canPass = passesWith(0, lambda.fields.size(), Share) || passesWith(0, lambda.fields.size(), Unique);
  for (size_t index = 0; canPass && index < lambda.fields.size(); ++index) {
    const bool isReference = bc::kindOf(contract.types[index]) == bc::Kind::Ref;
    for (const Permission candidate : {Pure, Share, Immutable, Full}) {
      if (!isReference || passesWith(index, 1, candidate)) break;
    }
    if (isReference) captures_[lambda.fields[index]] = contract.requirements[index].permission;
  }
  depth_ = outerDepth;
}

VariantId Variants::check(const Contract& contract) {
  if (const auto found = known_.find(contract); found != known_.end()) return *consulted_.insert(found->second).first;
  const auto id = static_cast<VariantId>(variants_.size());
  if (depth_ > 0 && (depth_ >= kMaxDepth || variants_.size() > kMaxVariantsPerMethod * program_.methods.size())) {
    variants_.push_back(failed(contract));
    return id;
  }
  variants_.push_back({contract});
  known_[contract] = id;
  const size_t firstDependent = assumed_.size();
  // A recursive method is at first assumed to keep nothing.
  for (bool isSettled = false; !isSettled;) {
    forgetSince(firstDependent);
    const Keeping assumed = variants_[id].keeping;
    variants_[id] = checkOnce(contract);
    variants_[id].keeping = (variants_[id].keeping & followedUnder(contract)) | assumed;
    isSettled = variants_[id].error || variants_[id].keeping == assumed || !consulted_.contains(id);
  }
  if (variants_[id].error) {
    forgetSince(firstDependent);
  } else {
    assumed_.push_back(contract);
  }
  return id;
}

Variant Variants::checkOnce(const Contract& contract) {
  ++depth_;
  const bool isNative = program_.methods[contract.method].isNative;
  Variant checked = contract.isVirtual ? checkTargets(contract)
                    : isNative         ? checkNative(contract)
                                       : checkBody(*this, contract);
  --depth_;
  return checked;
}

void Variants::forgetSince(size_t count) {
  for (; assumed_.size() > count; assumed_.pop_back()) known_.erase(assumed_.back());
}

// A specialized copy is not always made, so the declared variants count too.
Keeping Variants::keepingOf(const Contract& contract) {
  const int outerDepth = std::exchange(depth_, 0);
  Keeping keeping;
  if (!contract.isVirtual) keeping = keepingOf(check(declaredBy(contract.method)));
  for (const bc::Method::Target& target : program_.methods[contract.method].targets) {
    if (contract.isVirtual) keeping = keeping | keepingOf(check(declaredBy(target.method)));
  }
  keeping = keeping | keepingOf(check(contract));
  depth_ = outerDepth;
  return keeping;
}

Keeping Variants::keepingOf(VariantId id) const {
  const Variant& variant = variants_[id];
  const bool isKnown = !variant.error && !program_.methods[variant.contract.method].isNative;
  const Origins unknown = isKnown ? ~followedUnder(variant.contract) : ~Origins{0};
  return variant.keeping | Keeping{unknown, unknown};
}

Origins Variants::followedUnder(const Contract& contract) const {
  Origins followed = 0;
  const size_t count = std::min(contract.requirements.size(), kFollowedParameters);
  for (size_t index = isConstructor(program_.methods[contract.method]) ? 1 : 0; index < count; ++index) {
    const bc::Requirement& given = contract.requirements[index];
    if (isExclusive(given.permission) && !given.isReturned) followed |= originOfParameter(index);
  }
  return followed;
}

// Arrays run Object's methods, and have no entries of their own.
Variant Variants::checkTargets(const Contract& contract) {
  Variant variant{contract};
  const bool isArray = program_.types[contract.types[0]].element != bc::kNone;
  for (const bc::Method::Target target : program_.methods[contract.method].targets) {
    const bool mayRun =
        bc::isAssignable(program_, target.receiver, contract.types[0]) || (target.receiver == bc::kObject && isArray);
    variant.targets.push_back(mayRun ? checkTarget(contract, target) : kNoVariant);
    if (!mayRun) continue;
    const Variant& checked = variants_[variant.targets.back()];
    if (checked.error) return failed(contract, checked.objector != bc::kNone ? checked.objector : target.receiver);
    variant.keeping = variant.keeping | keepingOf(variant.targets.back());
  }
  return variant;
}

// The classes that inherit a method share one variant, unless it fails; it may do so only for some of them.
VariantId Variants::checkTarget(Contract contract, bc::Method::Target target) {
  contract.method = target.method;
  contract.isVirtual = false;
  contract.types[0] = program_.methods[target.method].owner;
  if (!facts_.isView(target.receiver) && contract.views.erase(0) != 0) contract.requirements[0] = {};
  const VariantId common = check(contract);
  if (!variants_[common].error || variants_[common].objector == bc::kNone) return common;
  contract.types[0] = target.receiver;
  return check(contract);
}

// A native has no code to check, so only what it declares with @Borrows can prove a contract.
Variant Variants::checkNative(const Contract& contract) const {
  if (contract.tie != Tie::None || !nativeMeets(program_, contract)) return failed(contract);
  const bool copies = program_.methods[contract.method].effects.argumentUse == bc::ArgumentUse::CopiesElements;
  return {.contract = contract, .writesThroughBarrier = copies};
}

}  // namespace tamp::lang
