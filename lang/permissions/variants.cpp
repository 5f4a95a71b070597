#include "lang/permissions/variants.h"

#include <algorithm>

#include "lang/bytecode/verifier.h"
#include "lang/permissions/checker.h"

namespace tamp::lang {
namespace {

// Beyond these, a stronger contract is taken to fail.
constexpr int kMaxDepth = 24;
constexpr size_t kMaxVariantsPerMethod = 40;

Variant failed(const Contract& contract) { return {contract, Diagnostic{Diag::PermissionsTooComplex}}; }

}  // namespace

Variants::Variants(bc::Program& program) : program_(program), assigned_(program.methods.size()) {
  for (bc::Method& method : program.methods) method.requirements.resize(method.parameters.size());
  for (bc::TypeId type = 0; type < std::ssize(program.types); ++type) {
    if (program.types[type].name == "java.lang.String") stringType_ = type;
    if (program.types[type].lambdaBody != bc::kNone && !program.types[type].isLibrary)
      lambdaClasses_[program.types[type].lambdaBody] = type;
  }
  findAssignedFields();
}

void Variants::findAssignedFields() {
  for (bool grew = true; std::exchange(grew, false);) {
    for (size_t id = program_.methods.size(); id-- > 0;) {
      const bc::Method& method = program_.methods[id];
      FieldMask fields = assigned_[id];
      for (const bc::Instruction& each : method.code) {
        if (bc::info(each.op).immediate == bc::Immediate::Method) fields |= assignedBy(each);
        const bool stores =
            each.op == bc::Op::PutStatic || (each.op == bc::Op::PutField && (each.a != 0 || method.name != "<init>"));
        if (stores && isExclusive(program_.fields[each.id()].permission)) fields |= maskOf(each.id());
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

bool Variants::hasExclusiveFields(bc::TypeId type) const {
  auto holdsOne = [this](bc::FieldId field) {
    return !program_.fields[field].isStatic && isExclusive(program_.fields[field].permission);
  };
  return type != bc::kNone &&
         (std::ranges::any_of(program_.types[type].fields, holdsOne) || hasExclusiveFields(program_.types[type].super));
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

// Each capture is tried with all the others at their strongest. If none will do, checking with share shows why.
Permission Variants::neededFor(bc::FieldId capture) {
  using enum Permission;
  const bc::Type& lambda = program_.types[program_.fields[capture].owner];
  if (lambda.isLibrary || bc::kindOf(program_.fields[capture].type) != bc::Kind::Ref) return Share;
  if (const auto [entry, isNew] = captures_.try_emplace(capture, Share); !isNew) return entry->second;
  const int outerDepth = std::exchange(depth_, 0);
  Contract contract = withoutCaptures(lambda.lambdaBody);
  std::fill_n(contract.requirements.begin(), lambda.fields.size(),
              bc::Requirement{.permission = Unique, .isDeclared = true});
  for (const Permission candidate : {Pure, Share, Immutable, Full, Unique}) {
    contract.requirements[capture - lambda.fields[0]].permission = candidate;
    if (!passes(contract)) continue;
    captures_[capture] = candidate;
    break;
  }
  depth_ = outerDepth;
  return captures_[capture];
}

VariantId Variants::check(const Contract& contract) {
  if (const auto found = known_.find(contract); found != known_.end()) return found->second;
  const auto id = static_cast<VariantId>(variants_.size());
  if (depth_ > 0 && (depth_ >= kMaxDepth || variants_.size() > kMaxVariantsPerMethod * program_.methods.size())) {
    variants_.push_back(failed(contract));
    return id;
  }
  variants_.push_back({contract});
  known_[contract] = id;
  const size_t firstDependent = assumed_.size();
  ++depth_;
  const bool isNative = program_.methods[contract.method].isNative;
  Variant checked = contract.isVirtual ? checkTargets(contract)
                    : isNative         ? checkNative(contract)
                                       : Checker(*this, contract).run();
  --depth_;
  variants_[id] = std::move(checked);
  if (!variants_[id].error) assumed_.push_back(contract);
  for (; variants_[id].error && assumed_.size() > firstDependent; assumed_.pop_back()) known_.erase(assumed_.back());
  return id;
}

// Arrays run Object's methods, and have no entries of their own.
Variant Variants::checkTargets(const Contract& contract) {
  Variant variant{contract};
  const bc::Type& receiver = program_.types[contract.types[0]];
  for (const auto [type, method] : program_.methods[contract.method].targets) {
    const bool mayRun =
        bc::isAssignable(program_, type, contract.types[0]) || (type == bc::kObject && receiver.element != bc::kNone);
    Contract own = contract;
    own.method = method;
    own.isVirtual = false;
    own.types[0] = program_.methods[method].owner;
    variant.targets.push_back(mayRun ? check(own) : kNoVariant);
    if (mayRun && variants_[variant.targets.back()].error) return failed(contract);
  }
  return variant;
}

// These few read nothing that can change, and keep nothing.
Variant Variants::checkNative(const Contract& contract) const {
  const bc::Method& method = program_.methods[contract.method];
  const bool isLibrary = program_.types[method.owner].isLibrary;
  if (isLibrary && (method.name == "classOf" || method.name == "identityHash" || method.name == "arrayLength"))
    return {contract};
  // A copy keeps neither array, but goes through barriers.
  const bool copies = isLibrary && method.name == "copyArray" && mayWrite(contract.requirements[2].permission);
  return copies ? Variant{.contract = contract, .writesThroughBarrier = true} : failed(contract);
}

}  // namespace tamp::lang
