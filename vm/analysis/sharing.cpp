#include "vm/analysis/sharing.h"

#include <algorithm>
#include <utility>
#include "lang/bytecode/flow_graph.h"
#include "vm/model/known.h"

namespace tamp::vm {

namespace {

// A constructor's own atomic block may run after the object has been published.
bool fillsInNewObject(const bc::Method& method, const bc::Instruction& store) {
  return store.op == bc::Op::PutField && store.a == 0 && method.name == "<init>" &&
         !isInAtomicBlock(method, store.scope);
}

}  // namespace

bool mayAlias(const Class& first, const Class& second) {
  if (first.isArray() && second.isArray()) return mayAlias(*first.element, *second.element);
  if (Image::isSubtype(first, second) || Image::isSubtype(second, first)) return true;
  bool areClasses = !first.isPrimitive() && !second.isPrimitive() && !first.isArray() && !second.isArray();
  return areClasses && (first.isInterface() || second.isInterface());
}

Sharing::Sharing(const Image& image, bool takesCalls)
    : image_(image),
      isCloned_(image.program().methods.size()),
      isDispatched_(isCloned_.size()),
      mayRetry_(isCloned_.size()),
      isAccessed_(image.program().fields.size()),
      isWritten_(isAccessed_.size()),
      isArrayWritten_(image.program().types.size()),
      isArrayNoted_(isArrayWritten_.size()) {
  if (!image.hasTransactions()) return;
  if (takesCalls) reachAllThatHostsCall();
  for (const bc::Method& method : image.program().methods) scan(method, false);
  while (!pending_.empty()) {
    const bc::Method& method = image.program().methods[pending_.back()];
    pending_.pop_back();
    scan(method, true);
  }
  findRetriers();
}

bool Sharing::mayRetryAt(const bc::Instruction& instruction) const {
  if (instruction.op != bc::Op::CallVirtual)
    return instruction.op == bc::Op::Retry || (instruction.op == bc::Op::Call && mayRetry_[instruction.id()]);
  return std::ranges::any_of(image_.program().methods[instruction.id()].targets,
                             [this](const bc::Method::Target& target) { return mayRetry_[target.method]; });
}

void Sharing::findRetriers() {
  for (bool grew = true; std::exchange(grew, false);) {
    for (size_t id = isCloned_.size(); id-- > 0;) {
      const bc::Method& method = image_.program().methods[id];
      if (!isCloned_[id] || mayRetry_[id]) continue;
      mayRetry_[id] =
          method.isNative
              ? method.name == "retryFor" || method.name == "callOpen" ||
                    !image_.program().types[method.owner].isLibrary
              : std::ranges::any_of(method.code, [this](const bc::Instruction& each) { return mayRetryAt(each); });
      grew |= mayRetry_[id];
    }
  }
}

bool Sharing::mayRetry(const bc::Method& method, bc::ScopeId scope) const {
  return std::ranges::any_of(method.code, [&](const bc::Instruction& instruction) {
    bc::ScopeId around = instruction.scope;
    while (around > scope) around = method.scopes[around].parent;
    return around == scope && mayRetryAt(instruction);
  });
}

void Sharing::scan(const bc::Method& method, bool isClone) {
  if (!isClone && method.scopes.empty()) return;
  for (const bc::Instruction& instruction : method.code) {
    if (isClone || isInAtomicBlock(method, instruction.scope)) note(method, instruction);
  }
}

void Sharing::note(const bc::Method& method, const bc::Instruction& instruction) {
  using enum bc::Op;
  switch (instruction.op) {
    case PutField:
    case PutStatic:
    case CompareAndSet:
      if (!fillsInNewObject(method, instruction)) isWritten_[instruction.id()] = true;
      [[fallthrough]];
    case Claim:
    case ClaimStatic:
    case GetField:
    case GetStatic: isAccessed_[instruction.id()] = true; break;
    case PutElement: noteArrayWrite(method.registers[instruction.a].type); break;
    case Call:
    case CallVirtual: noteCall(method, instruction); break;
    default: break;
  }
}

void Sharing::noteCall(const bc::Method& caller, const bc::Instruction& call) {
  const bc::Method& callee = image_.program().methods[call.id()];
  const std::string& owner = image_.program().types[callee.owner].name;
  // The caller knows the type of the target, which System.arraycopy and the native behind it do not.
  if ((callee.name == "arraycopy" && owner == "java.lang.System") || (callee.name == "copyArray" && callee.isNative)) {
    if (caller.name != "arraycopy" || !image_.program().types[caller.owner].isLibrary) {
      noteArrayWrite(caller.registers[caller.argumentsOf(call)[2]].type);
    }
  } else if (callee.isNative) {
    for (bc::TypeId parameter : callee.parameters) {
      if (image_.classFor(parameter).isArray()) noteArrayWrite(parameter);
    }
  }
  if (call.op == bc::Op::Call) {
    reach(call.id());
  } else if (!isDispatched_[call.id()]) {
    isDispatched_[call.id()] = true;
    for (const bc::Method::Target& target : callee.targets) reach(target.method);
  }
}

void Sharing::noteArrayWrite(bc::TypeId type) {
  if (isArrayNoted_[type]) return;
  isArrayNoted_[type] = true;
  for (size_t other = 0; other < isArrayWritten_.size(); other++) {
    const Class& array = image_.classFor(static_cast<bc::TypeId>(other));
    if (array.isArray() && mayAlias(image_.classFor(type), array)) isArrayWritten_[other] = true;
  }
}

void Sharing::reachAllThatHostsCall() {
  for (bc::MethodId id = 0; const bc::Method& method : image_.program().methods) {
    const bc::Type& owner = image_.program().types[method.owner];
    if ((!owner.isLibrary || owner.name == Known::kHostClass) && method.name != "<clinit>") {
      reach(id);
      for (const bc::Method::Target& target : method.targets) reach(target.method);
    }
    id++;
  }
}

void Sharing::reach(bc::MethodId method) {
  if (isCloned_[method]) return;
  isCloned_[method] = true;
  pending_.push_back(method);
}

}  // namespace tamp::vm
