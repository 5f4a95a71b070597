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
      mayPublish_(isCloned_.size()),
      takesCalls_(takesCalls),
      isMade_(image.classCapacity()),
      isAccessed_(image.program().fields.size()),
      isWritten_(isAccessed_.size()),
      isArrayWritten_(image.program().types.size()),
      isArrayNoted_(isArrayWritten_.size()) {
  if (!image.hasTransactions()) return;
  for (const std::string& name : Known::instantiatedClasses()) noteMade(image.requireClass(name));
  if (takesCalls) reachAllThatHostsCall();
  for (const bc::Method& method : image.program().methods) scan(method, false);
  while (!pending_.empty()) {
    const bc::Method& method = image.program().methods[pending_.back()];
    pending_.pop_back();
    scan(method, true);
  }
  for (bc::MethodId id = 0; id < std::ssize(isCloned_); id++) {
    mayBeIrrevocable_ |= isCloned_[id] && (image.method(id).nativeEffects & kMakesIrrevocable) != 0;
  }
  propagate(mayRetry_, kRetries, &Sharing::mayRetryAt);
  if (mayBeIrrevocable_ || image.hasOpenNesting())
    propagate(mayPublish_, kSuspends | (mayBeIrrevocable_ ? kActsIrrevocably : 0), &Sharing::mayPublishAt);
  findInputs();
}

bool Sharing::mayCall(const std::vector<bool>& methods, bc::MethodId callee, bool isVirtual) const {
  if (!isVirtual) return methods[callee];
  return std::ranges::any_of(image_.program().methods[callee].targets,
                             [&](const bc::Method::Target& target) { return methods[target.method]; });
}

bool Sharing::mayRetryAt(const bc::Instruction& instruction) const {
  if (instruction.op != bc::Op::Call && instruction.op != bc::Op::CallVirtual) return instruction.op == bc::Op::Retry;
  return mayCall(mayRetry_, instruction.id(), instruction.op == bc::Op::CallVirtual);
}

// An irrevocable block publishes at a volatile, and may at a monitor: see Monitors::releaseExited.
bool Sharing::mayPublishAt(const bc::Instruction& instruction) const {
  using enum bc::Op;
  switch (instruction.op) {
    case Call:
    case CallVirtual: return mayPublish(instruction.id(), instruction.op == CallVirtual);
    case MonitorEnter: return mayBeIrrevocable_;
    case GetField:
    case PutField:
    case GetStatic:
    case PutStatic:
    case CompareAndSet: return mayBeIrrevocable_ && image_.program().fields[instruction.id()].isVolatile;
    default: return false;
  }
}

// Marks the natives that declare one of the effects, and every method with an instruction for which the test holds.
void Sharing::propagate(std::vector<bool>& methods, int nativeEffects,
                        bool (Sharing::*holdsAt)(const bc::Instruction&) const) {
  for (bool grew = true; std::exchange(grew, false);) {
    for (auto id = static_cast<bc::MethodId>(isCloned_.size()); id-- > 0;) {
      if (!isCloned_[id] || methods[id]) continue;
      const Method& method = image_.method(id);
      methods[id] = (method.nativeEffects & nativeEffects) != 0 ||
                    std::ranges::any_of(method.declaration->code, std::bind_front(holdsAt, this));
      grew |= methods[id];
    }
  }
}

bool Sharing::mayRetry(const bc::Method& method, bc::ScopeId scope) const {
  return std::ranges::any_of(method.code, [&](const bc::Instruction& instruction) {
    return liesWithin(method, instruction, scope) && mayRetryAt(instruction);
  });
}

// A host can make anything, and the VM makes arrays, strings, exceptions and clones.
bool Sharing::mayMake(const Class& type) const {
  if (takesCalls_ || type.isArray() || type.isInterface() || isMade_[type.id]) return true;
  const Class* cloneable = image_.findClass("java.lang.Cloneable");
  for (size_t id = type.id; cloneable != nullptr && id <= type.lastSubclass; id++) {
    if (Image::isSubtype(image_.classWithId(id), *cloneable)) return true;
  }
  return false;
}

void Sharing::findInputs() {
  for (bc::MethodId id = 0; const bc::Method& method : image_.program().methods) {
    for (bc::ScopeId scope = 0; scope < std::ssize(method.scopes); scope++) {
      const bool isOutermost =
          method.scopes[scope].kind == bc::Scope::Kind::Atomic && !isInAtomicBlock(method, method.scopes[scope].parent);
      if (!isOutermost || !mayRetry(method, scope)) continue;
      inputs_.emplace(std::pair(id, scope),
                      RetryInputs{static_cast<int32_t>(inputs_.size()) + 1,
                                  findRetryInputs(method, scope, std::bind_front(&Sharing::mayRetryAt, this))});
    }
    id++;
  }
}

const RetryInputs* Sharing::inputsOf(bc::MethodId method, bc::ScopeId scope) const {
  auto found = inputs_.find({method, scope});
  return found == inputs_.end() ? nullptr : &found->second;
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
    case New: noteMade(image_.classFor(instruction.id())); break;
    case PutElement: noteArrayWrite(method.registers[instruction.a].type); break;
    case Call:
    case CallVirtual: noteCall(method, instruction); break;
    default: break;
  }
}

// Whether the register is a parameter of type Object that a small static wrapper, such as System.arraycopy, hands on.
bool Sharing::passesOn(const bc::Method& caller, bc::Register argument) {
  constexpr size_t kLongestWrapper = 4;
  return caller.isStatic && caller.code.size() <= kLongestWrapper && argument < std::ssize(caller.parameters) &&
         caller.parameters[argument] == bc::kObject &&
         std::ranges::count(caller.code, argument, &bc::Instruction::result) == 0;
}

// The array, of a type that only the callers know, to whose elements a native or its wrapper stores. Or none.
int Sharing::writtenParameterOf(bc::MethodId id, int depth) const {
  const Method& method = image_.method(id);
  if ((method.nativeEffects & kWritesThirdArgument) != 0) return 2;
  if (depth > 0 || !method.owner->declaration->isLibrary) return bc::kNone;
  const bc::Method& code = *method.declaration;
  if (code.code.empty() || code.code[0].op != bc::Op::Call) return bc::kNone;
  const int written = writtenParameterOf(code.code[0].id(), depth + 1);
  return written != bc::kNone && passesOn(code, code.argumentsOf(code.code[0])[written])
             ? code.argumentsOf(code.code[0])[written]
             : bc::kNone;
}

void Sharing::noteCall(const bc::Method& caller, const bc::Instruction& call) {
  const bc::Method& callee = image_.program().methods[call.id()];
  if (const int written = writtenParameterOf(call.id()); written != bc::kNone) {
    const auto callerId = static_cast<bc::MethodId>(&caller - image_.program().methods.data());
    const bc::Register array = caller.argumentsOf(call)[written];
    if (writtenParameterOf(callerId) != array) noteArrayWrite(caller.registers[array].type);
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

void Sharing::noteMade(const Class& type) {
  for (const Class* each = &type; each != nullptr; each = each->super) isMade_[each->id] = true;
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
