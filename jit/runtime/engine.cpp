// Compiles methods as they are first called, and runs them.
#include <mutex>

#include <cpuid.h>
#include "jit/ir/text.h"
#include "jit/jit.h"
#include "jit/passes/passes.h"
#include "jit/runtime/emulator.h"
#include "jit/runtime/frames.h"
#include "jit/runtime/linker.h"
#include "jit/runtime/perf_map.h"
#include "jit/runtime/slow_paths.h"
#include "jit/x86/emit.h"
#include "vm/runtime/exceptions.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

class Engine final : public vm::Engine {
 public:
  Engine(vm::Vm& vm, const Options& options, Statistics& statistics)
      : vm_(vm),
        options_(options),
        statistics_(statistics),
        emulator_(vm.options.stm.hardware == stm::Hardware::Emulated ? std::make_unique<Emulator>(vm) : nullptr),
        linker_(vm,
                {onSlowPath, onUnwind, onFirstCall, onHugeFrame, onNoCode, onEmulatedInstruction,
                 emulator_ ? &emulator_->stores : nullptr, options.verifies},
                options) {
    if (!options.writesPerfMap) return;
    const Stubs& stubs = linker_.stubs();
    perfMap_.emplace().add(reinterpret_cast<uintptr_t>(stubs.enter), stubs.validate, "tamp: call stubs");
    perfMap_->add(stubs.validate, stubs.commit, "tamp: validate");
    perfMap_->add(stubs.commit, linker_.space().nextAddress(), "tamp: commit");
  }

  vm::Value call(vm::Thread& thread, const vm::Method& method, std::span<const vm::Value> arguments) override {
    SavedRegisters registers;
    CallingConvention convention;
    for (size_t index = 0; index < arguments.size(); index++) {
      Type type = typeOf(bc::kindOf(method.declaration->parameters[index]));
      Location location = convention.next(type);
      (location.isRegister() ? registers[location.index] : thread.arguments[location.index]) =
          type == Type::Int ? vm::Value::of(arguments[index].as<uint32_t>()) : arguments[index];
    }
    const uintptr_t code = catchingOutOfMemory(thread, [&] { return codeFor(method, thread.mode()); });
    return {.bits = code == 0 ? 0 : linker_.stubs().enter(&thread, code, &registers)};
  }

  void visitRoots(vm::Thread& thread, gc::RootVisitor& visitor) override {
    forEachFrame(thread, [&](const Frame& frame) {
      frame.visitRoots(visitor);
      return true;
    });
  }

  void visitFrames(vm::Thread& thread, const FrameVisitor& visitor) override {
    forEachFrame(thread, [&](const Frame& frame) {
      for (const Origin* origin = frame.site().origin; origin != nullptr; origin = origin->caller) {
        if (!origin->method->declaration->isNative && !visitor(*origin->method, origin->line)) return false;
      }
      return true;
    });
  }

 private:
  static Engine& of(vm::Thread* thread) { return static_cast<Engine&>(*thread->vm.engine); }

  static Continuation onUnwind(vm::Thread* thread) { return unwind(of(thread).linker_.space(), *thread); }

  static Continuation onSlowPath(vm::Thread* thread) {
    Linker& linker = of(thread).linker_;
    Frame frame(linker.space(), thread->topFrame);
    if (frame.site().op == Op::CountCall) {
      of(thread).recompile(frame.code());
      return {};
    }
    if (frame.site().op == Op::TryHardware) {
      of(thread).noteHardwareAbort(*thread, frame);
      return {};
    }
    return runSlowPath(*thread, frame, linker) ? Continuation{} : onUnwind(thread);
  }

  static Emulator::Return onEmulatedInstruction(vm::Thread* thread) {
    return of(thread).emulator_->execute(*thread, of(thread).linker_.space());
  }

  // Yields whether to try again. The status is still in eax.
  void noteHardwareAbort(vm::Thread& thread, const Frame& frame) {
    stm::HardwareAbort reason = stm::HardwareStatus::reasonOf(frame.registers()[kRax].as<uint32_t>());
    thread.transaction.statistics.hardwareAborts[static_cast<size_t>(reason)]++;
    if (reason == stm::HardwareAbort::Uncompiled) {
      std::scoped_lock lock(mutex_);
      ifMemoryAllows([this] {
        linker_.completeHardwareCode([this](const vm::Method& method) { compile(method, Mode::Hardware, true); });
      });
    }
    frame.registers()[frame.site().result] = vm::Value::of(thread.router.noteAbort(frame.site().immediate, reason));
  }

  static Continuation onHugeFrame(vm::Thread* thread) {
    raise(*thread, vm::Throwable::StackOverflow);
    return onUnwind(thread);
  }

  static Continuation onNoCode(vm::Thread* thread) {
    raiseOutOfNativeMemory(*thread);
    return onUnwind(thread);
  }

  // For code that the program can do without.
  template <class Action>
  static void ifMemoryAllows(Action action) {
    try {
      action();
    } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): it goes on in the code that it has.
    }
  }

  static uintptr_t onFirstCall(vm::Thread* thread) {
    uintptr_t code = of(thread).linker_.stubs().noCode;
    ifMemoryAllows([&] { code = codeForCall(thread); });
    return code;
  }

  // The arguments are in no stack map, so nothing here may let objects move.
  static uintptr_t codeForCall(vm::Thread* thread) {
    Engine& engine = of(thread);
    Frame caller(engine.linker_.space(), thread->topFrame);
    const Site& site = caller.site();
    const vm::Method& named = engine.vm_.image.method(site.immediate);
    if (site.op == Op::Call) return engine.codeFor(named, site.mode);
    const vm::Class& receiver = engine.vm_.image.classOf(caller.registers()[kGeneralRegisters[0]].reference);
    const vm::Method* target = named.targetFor(receiver);
    if (target == nullptr) target = &named;
    uintptr_t code = engine.codeFor(*target, site.mode);
    std::scoped_lock lock(engine.mutex_);
    engine.linker_.follow(engine.linker_.rowFor(named, site.mode)[receiver.id], *target, site.mode);
    return code;
  }

  uintptr_t codeFor(const vm::Method& method, Mode mode) {
    std::atomic_ref cell(*linker_.cellFor(method, mode));
    if (uintptr_t code = cell.load(std::memory_order_acquire); code != linker_.stubs().compile) return code;
    std::scoped_lock lock(mutex_);
    if (cell == linker_.stubs().compile) compile(method, mode, false);
    return cell;
  }

  // Frames that are in the old code stay in it. Other threads do not wait for the new.
  void recompile(const CompiledCode& old) {
    std::unique_lock lock(mutex_, std::try_to_lock);
    if (!lock || *linker_.cellFor(*old.method, old.mode) != old.start || hasFailedToRecompile_) return;
    hasFailedToRecompile_ = true;
    ifMemoryAllows([&] {
      compile(*old.method, old.mode, true);
      hasFailedToRecompile_ = false;
    });
  }

  void compile(const vm::Method& method, Mode mode, bool isHot) {
    auto start = vm_.scheduler.now();
    Compilation compilation(vm_, options_, method, mode);
    compilation.isHot = isHot;
    compilation.profile = &linker_;
    runPasses(compilation);
    uintptr_t code = emit(compilation, linker_);
    linker_.publish(method, mode, code);
    if (perfMap_) {
      std::string name = nameOf(vm_.image, Immediate::Method, method.id);
      if (mode != Mode::Plain) name.append(" ").append(kModeNames[static_cast<int>(mode)]);
      perfMap_->add(code, linker_.space().nextAddress(), name);
    }
    statistics_.methodsCompiled++;
    statistics_.compileTime += vm_.scheduler.now() - start;
  }

  template <class Action>
  void forEachFrame(vm::Thread& thread, Action action) {
    for (void* link = thread.topFrame; link != nullptr;) {
      Frame frame(linker_.space(), link);
      if (!frame.isEntry() && !action(frame)) return;
      link = frame.callerLink();
    }
  }

  vm::Vm& vm_;
  const Options& options_;
  Statistics& statistics_;
  std::mutex mutex_;
  bool hasFailedToRecompile_ = false;  // For lack of memory. It does not try again.
  const std::unique_ptr<Emulator> emulator_;
  Linker linker_;
  std::optional<PerfMap> perfMap_;
};

}  // namespace

// Microcode that disables RTM may leave its flag set, and make every transaction abort.
bool hasHardwareTransactions() {
  constexpr unsigned kExtendedFeatures = 7;
  constexpr unsigned kAlwaysAborts = 1U << 11;
  unsigned eax = 0;
  unsigned ebx = 0;
  unsigned ecx = 0;
  unsigned edx = 0;
  return __get_cpuid_count(kExtendedFeatures, 0, &eax, &ebx, &ecx, &edx) != 0 && (ebx & bit_RTM) != 0 &&
         (edx & kAlwaysAborts) == 0;
}

std::unique_ptr<vm::Engine> makeEngine(vm::Vm& vm, const Options& options, Statistics& statistics) {
  return std::make_unique<Engine>(vm, options, statistics);
}

}  // namespace tamp::jit
