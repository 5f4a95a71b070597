// The tables that compiled code calls and checks through.
//
// Every call is indirect, through a cell that first points at the stub that compiles. A virtual or interface call
// indexes a row of such cells by the receiver's class id, so both cost the same and objects need no vtable pointer.
#pragma once

#include <map>
#include <vector>

#include <functional>
#include "jit/ir/graph.h"
#include "jit/jit.h"
#include "jit/profile.h"
#include "jit/runtime/code_space.h"
#include "jit/x86/stubs.h"
#include "vm/access/access.h"
#include "vm/model/image.h"

namespace tamp::jit {

// The engine's lock guards all but `admits`.
class Linker final : public Profile {
 public:
  Linker(vm::Vm& vm, const Handlers& handlers, const Options& options = {});

  CodeSpace& space() { return space_; }
  const Stubs& stubs() const { return stubs_; }

  uintptr_t* cellFor(const vm::Method& method, Mode mode);
  // Indexed by class id, though it covers only the classes that can be receivers.
  uintptr_t* rowFor(const vm::Method& method, Mode mode);
  // Has a row's cell run what the method's own does, from now on.
  void follow(uintptr_t& rowCell, const vm::Method& method, Mode mode);
  void publish(const vm::Method& method, Mode mode, uintptr_t code);

  // A hardware transaction cannot call the compiler, nor say what it missed. So this has `compile` make all the
  // variants that hardware code calls, as far as their methods have run in some other mode.
  void completeHardwareCode(const std::function<void(const vm::Method&)>& compile);
  void noteHardwareCall(const vm::Method& method, bool isVirtual);

  bool mayHaveRun(const vm::Method& method) const override;
  bool hasReceived(const vm::Method& method, gc::ClassId receiver) const override;
  void noteInlined(const vm::Method& method) override { mayHaveRun_[method.id] = true; }

  // For each array class, a byte for each class id that is set if its objects may be stored. It is filled on demand.
  const uintptr_t* storeTables() const { return storeTables_; }
  bool admits(const vm::Class& array, const vm::Object& value);

 private:
  vm::Image& image_;
  CodeSpace space_;
  Stubs stubs_;
  uintptr_t* cells_;
  std::map<std::pair<bc::MethodId, Mode>, uintptr_t*> rows_;
  std::vector<uint8_t> emptyStoreTable_;
  uintptr_t* storeTables_;
  std::multimap<const uintptr_t*, uintptr_t*> followers_;
  std::vector<bool> mayHaveRun_;

  // The cells that hardware code calls through and that still abort, each with the method that it stands for.
  std::map<uintptr_t*, const vm::Method*> awaitedByHardware_;
};

// Of a field, or of an array's first element.
stm::Location locationOfPlace(const vm::Image& image, int64_t place);

}  // namespace tamp::jit
