// The builder's native methods. Most become a call of their C++ function, and the intrinsics become nodes or constants.
#include "jit/build/builder.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

constexpr std::string_view kFlattening = "tamp.Flattening";

template <class Meaning>
using ByName = std::map<std::string_view, Meaning>;

template <class Meaning>
std::optional<Meaning> find(const ByName<Meaning>& table, std::string_view name) {
  auto found = table.find(name);
  return found == table.end() ? std::nullopt : std::optional(found->second);
}

// The one node that does the native's job, if there is one.
std::optional<Op> intrinsicFor(std::string_view native, Mode mode) {
  static const ByName<Op> kEverywhere{
      {"sqrt", Op::Sqrt},
      {"floatBits", Op::Reinterpret},
      {"floatFromBits", Op::Reinterpret},
      {"doubleBits", Op::Reinterpret},
      {"doubleFromBits", Op::Reinterpret},
      {"arrayLength", Op::ArrayLength},
      {"spinWait", Op::SpinWait},
  };
  static const ByName<Op> kInHardware{
      {"flattenedDepth", Op::FlattenedDepth}, {"enterFlattened", Op::EnterFlattened},
      {"leaveFlattened", Op::LeaveFlattened}, {"isMonitorHeld", Op::IsMonitorHeld},
      {"ownLockOwner", Op::OwnLockOwner},
  };
  std::optional<Op> op = find(kEverywhere, native);
  return op || mode != Mode::Hardware ? op : find(kInHardware, native);
}

// The Java method that hardware code calls in place of the native, or null. See lib/tamp/internal/Hardware.java.
const vm::Method* flatteningMethodFor(const vm::Image& image, std::string_view native) {
  static const ByName<std::string_view> kMethods{{"runFlattened", "run"}, {"checkFlattenedLock", "checkLock"}};
  const std::optional<std::string_view> name = find(kMethods, native);
  const vm::Class* owner = name ? image.findClass(kFlattening) : nullptr;
  return owner == nullptr ? nullptr : &image.requireMethod(*owner, *name);
}

// Only a method that has run is inlined or given a hardware variant, and these never get to run in software first.
void treatFlatteningAsRun(vm::Image& image, Profile& profile) {
  for (const vm::Method& method : image.methods()) {
    const std::string_view owner = method.owner->name;
    if (owner.starts_with(kFlattening) || owner == "tamp.internal.Hardware") profile.noteInlined(method);
  }
}

}  // namespace

// The body of a native method.
Node* Builder::callNative(std::span<Node* const> arguments) {
  Type type = typeOf(bc::kindOf(code_.result));
  std::vector<Node*> inputs(arguments.begin(), arguments.end());
  if (method_.owner->declaration->isLibrary) {
    const bool isInHardware = mode() == Mode::Hardware;
    if (code_.name == "inTransaction") return graph_.integer(mode() == Mode::Plain ? 0 : 1);
    if (code_.name == "inHardware") return graph_.integer(isInHardware ? 1 : 0);
    if (std::optional<Op> op = intrinsicFor(code_.name, mode())) return typed(emit(*op, type, inputs), code_.result);
    if (const vm::Method* callee = isInHardware ? flatteningMethodFor(compilation_.image, code_.name) : nullptr) {
      if (compilation_.profile != nullptr) treatFlatteningAsRun(compilation_.image, *compilation_.profile);
      return emit(Op::Call, type, inputs, callee->id);
    }
  }
  return typed(emit(Op::CallNative, type, inputs, method_.id), code_.result);
}

}  // namespace tamp::jit
