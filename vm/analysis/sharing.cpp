#include "vm/analysis/sharing.h"

namespace tamp::vm {

bool isInAtomicBlock(const bc::Method& method, bc::ScopeId scope) {
  while (scope != bc::kNone && method.scopes[scope].kind != bc::Scope::Kind::Atomic)
    scope = method.scopes[scope].parent;
  return scope != bc::kNone;
}

bool mayAlias(const Class& first, const Class& second) {
  if (first.isArray() && second.isArray()) return mayAlias(*first.element, *second.element);
  if (Image::isSubtype(first, second) || Image::isSubtype(second, first)) return true;
  bool areClasses = !first.isPrimitive() && !second.isPrimitive() && !first.isArray() && !second.isArray();
  return areClasses && (first.isInterface() || second.isInterface());
}

Sharing::Sharing(const Image& image)
    : image_(image),
      isCloned_(image.program().methods.size()),
      isDispatched_(isCloned_.size()),
      isAccessed_(image.program().fields.size()),
      isWritten_(isAccessed_.size()),
      isArrayWritten_(image.program().types.size()),
      isArrayNoted_(isArrayWritten_.size()) {
  if (!image.hasTransactions()) return;
  for (const bc::Method& method : image.program().methods) scan(method, false);
  while (!pending_.empty()) {
    const bc::Method& method = image.program().methods[pending_.back()];
    pending_.pop_back();
    scan(method, true);
  }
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
      if (instruction.op != PutField || instruction.a != 0 || method.name != "<init>")
        isWritten_[instruction.id()] = true;
      [[fallthrough]];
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

void Sharing::reach(bc::MethodId method) {
  if (isCloned_[method]) return;
  isCloned_[method] = true;
  pending_.push_back(method);
}

}  // namespace tamp::vm
