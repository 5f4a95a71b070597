// What a Machine is made of.
//
// The Core is shared with every Object, Method and attached thread, so it outlives the Machine. Its Parts do not: a
// thread may touch them only within a Visit, and the Machine's destructor waits for those to end.
#pragma once

#include <atomic>
#include <map>
#include <shared_mutex>

#include "embed/features.h"
#include "embed/handles.h"
#include "embed/tamp.h"
#include "jit/jit.h"
#include "vm/vm.h"

namespace tamp::detail {

// What is looked up, in which class if it is a receiver's, and for which C++ types.
using CalleeKey = std::tuple<std::string, const vm::Class*, Signature>;

struct Parts {
  Parts(sched::Scheduler& scheduler, bc::Program program, const Options& options, const Sources& loaded,
        Features asked);

  // Before the VM, whose threads use them until it is destroyed.
  const Sources sources;
  const jit::Options jitOptions;
  const Features features;
  const bool hasPermissionMarks;  // The bytecode has them, whether or not the JIT may rely on them.
  jit::Statistics jitStatistics;
  std::shared_mutex mutex;  // For the next two.
  std::vector<std::unique_ptr<vm::HostFunction>> bindings;
  std::map<CalleeKey, std::shared_ptr<const Callee>, std::less<>> callees;

  vm::Vm vm;
  std::atomic<bool> hasRun = false;
};

struct Core : std::enable_shared_from_this<Core> {
  explicit Core(Options chosen) : options(std::move(chosen)) {}

  // For the Machine's own methods, which cannot run beside its destructor. Throws Error if there is no program.
  Parts& loaded() const;
  Parts& callable() const;

  Options options;
  // It is made before the front end starts a thread, as registering for light fences is slow in a process that has one.
  // Tests put a controlled one here, before they load the program.
  std::shared_ptr<sched::Scheduler> scheduler = sched::makeRealScheduler();
  Handles handles;
  std::unique_ptr<Parts> parts;
  std::atomic<bool> isGone = false;
  std::mutex mutex;
  std::vector<const std::atomic<bool>*> visitors;  // For each attached thread, whether it is in a Visit.
};

struct Access {
  static Core& coreOf(const Machine& machine) { return *machine.core_; }
  static const Slot* slotOf(const Object& object) { return object.slot_.get(); }
  // The thread must be running, so that the reference cannot move meanwhile.
  static Object hold(Core& core, vm::Object* reference);
};

}  // namespace tamp::detail
