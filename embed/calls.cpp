// Calls from the host into the program, alone or composed into a transaction.
#include <fmt/core.h>

#include "embed/conversion.h"
#include "embed/lookup.h"
#include "embed/visit.h"
#include "vm/profile/thread_profile.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/transactions.h"

namespace tamp {
namespace detail {

struct Callee {
  std::shared_ptr<Core> core;
  const vm::Method& method;
  Signature signature;
  bool isConstructor;
};

namespace {

// Remembers what `choose` gives.
template <class Choose>
std::shared_ptr<const Callee> find(Core& core, std::string_view name, const vm::Class* within, Signature signature,
                                   Choose choose) {
  Parts& parts = core.callable();
  {
    std::shared_lock lock(parts.mutex);
    auto found = parts.callees.find(std::tuple(name, within, signature));
    if (found != parts.callees.end()) return found->second;
  }
  const vm::Method& method = choose(parts.vm);
  auto callee = std::make_shared<const Callee>(
      Callee{core.shared_from_this(), method, signature, method.declaration->name == "<init>"});
  std::scoped_lock lock(parts.mutex);
  return parts.callees.emplace(CalleeKey(name, within, signature), callee).first->second;
}

const Slot& slotOrThrow(const Object& object, std::string_view verb, std::string_view what) {
  const Slot* slot = Access::slotOf(object);
  if (slot == nullptr) throw Error(fmt::format("cannot {} {} of a null tamp::Object", verb, what));
  return *slot;
}

// A doomed attempt may be what made it wrong.
[[noreturn]] void throwMisfit(Visit& visit, std::string_view subject, const Misfit& misfit) {
  if (visit.thread().isUnwinding() || !ensureConsistent(visit.thread())) visit.throwToHost();
  throw Error(fmt::format("{} {}", subject, misfit.what));
}

class Call {
 public:
  Call(const Callee& callee, void* const* values)
      : callee_(callee),
        values_(values),
        visit_(*callee.core),
        thread_(visit_.thread()),
        image_(thread_.vm.image),
        arguments_(thread_) {}

  void run() {
    const bc::Method& declared = *callee_.method.declaration;
    if (declared.isStatic || callee_.isConstructor) vm::ensureInitialized(thread_, *callee_.method.owner);
    visit_.throwIfUnwinding();
    if (callee_.isConstructor) arguments_.add(vm::Value::of(vm::newInstance(thread_, *callee_.method.owner)), true);
    for (size_t index = 1; callee_.signature[index] != nullptr; index++) {
      addArgument(index, declared.parameters[callee_.isConstructor ? index : index - 1]);
    }
    visit_.throwIfUnwinding();
    std::span<const vm::Value> arguments = arguments_.current();
    vm::Value result = thread_.vm.engine->call(
        thread_, declared.isStatic ? callee_.method : target(arguments[0].reference), arguments);
    visit_.throwIfUnwinding();
    callee_.isConstructor ? takeResult(arguments_.current()[0], bc::kObject) : takeResult(result, declared.result);
    if (thread_.isInTransaction() && !thread_.isUnwinding()) ensureConsistent(thread_);
    visit_.throwIfUnwinding();
  }

 private:
  void addArgument(size_t index, bc::TypeId parameter) {
    const Type& type = *callee_.signature[index];
    if (isSameNumber(type, parameter)) {
      arguments_.add(loadNumber(type.kind, values_[index]), false);
      return;
    }
    visit_.throwIfUnwinding();
    try {
      arguments_.add(toJava(visit_.core(), thread_, type, values_[index], image_.classFor(parameter)),
                     parameter >= bc::kObject);
    } catch (const Misfit& misfit) {
      size_t position = callee_.method.declaration->isStatic || callee_.isConstructor ? index : index - 1;
      throwMisfit(
          visit_,
          fmt::format("{} of {}", position == 0 ? "the receiver" : fmt::format("argument {}", position), name()),
          misfit);
    }
  }

  const vm::Method& target(const vm::Object* receiver) {
    if (receiver == nullptr) throwMisfit(visit_, "the receiver of " + name(), {"is null"});
    const vm::Method* found =
        callee_.method.targets.empty() ? nullptr : callee_.method.targetFor(image_.classOf(receiver));
    return found != nullptr ? *found : callee_.method;
  }

  void takeResult(vm::Value result, bc::TypeId declared) {
    const Type& type = *callee_.signature[0];
    if (isSameNumber(type, declared)) {
      storeNumber(type.kind, result, values_[0]);
      return;
    }
    try {
      fromJava(visit_.core(), thread_, image_.classFor(declared), result, type, values_[0]);
    } catch (const Misfit& misfit) {
      throwMisfit(visit_, "the result of " + name(), misfit);
    }
  }

  std::string name() const { return nameOf(image_, callee_.method); }

  const Callee& callee_;
  void* const* values_;
  Visit visit_;
  vm::Thread& thread_;
  const vm::Image& image_;
  RootedValues arguments_;
};

// One of the host's blocks. A body that may be undone runs in an inner block of its own, as an `orcatch` has it.
class HostBlock {
 public:
  HostBlock(Visit& visit, const std::function<void()>& body) : visit_(visit), thread_(visit.thread()), body_(body) {}

  // Returns what the body threw, which comes second to a rollback.
  std::exception_ptr run(UndoTest undoes, bool isInner = false) {
    const bool isOutermost = !thread_.isInTransaction();
    vm::ThreadProfile* profile = isOutermost ? thread_.profile.get() : nullptr;
    for (stm::Memento memento{};;) {
      if (profile != nullptr) profile->countAttempt(vm::Profiler::kHostBlock);
      if (isOutermost && thread_.vm.options.stm.allowsSolo) vm::passSoloGate(thread_);
      visit_.throwIfUnwinding();
      thread_.transaction.begin(memento, false);
      std::exception_ptr failure = undoes != nullptr && !isInner ? runInner(undoes) : runBody();
      const bool mustUndo = isInner && failure && !thread_.isUnwinding() && undoes(failure);
      if (!thread_.isUnwinding() && (!mustUndo || vm::undo(thread_, nullptr)) && thread_.safepoint() &&
          vm::commit(thread_))
        return failure;
      if (thread_.unwinding != vm::Unwinding::Rollback || thread_.transaction.rollback.block != &memento)
        visit_.throwToHost();
      if (profile != nullptr) profile->noteRollback(vm::Profiler::kHostBlock);
      if (vm::resume(thread_) == vm::Next::Alternative) return failure;
      visit_.throwIfUnwinding();
    }
  }

 private:
  std::exception_ptr runBody() {
    try {
      HostScope scope(thread_);
      body_();
      return nullptr;
    } catch (...) {
      return std::current_exception();
    }
  }

  std::exception_ptr runInner(UndoTest undoes) {
    try {
      return run(undoes, true);
    } catch (...) {
      return std::current_exception();
    }
  }

  Visit& visit_;
  vm::Thread& thread_;
  const std::function<void()>& body_;
};

}  // namespace

std::shared_ptr<const Callee> findMethod(Core& core, std::string_view name, Signature signature) {
  return find(core, name, nullptr, signature, [&](vm::Vm& vm) -> const vm::Method& {
    auto [owner, rest] = splitName(vm, name);
    return chooseMethod(vm, *owner, rest, signature, Use::Call);
  });
}

std::shared_ptr<const Callee> findMethod(const Object& receiver, std::string_view name, Signature signature) {
  const Slot& slot = slotOrThrow(receiver, "call", name);
  Visit visit(*slot.core);
  const vm::Class& owner = visit.thread().vm.image.classWithId(slot.classId);
  return find(*slot.core, name, &owner, signature,
              [&](vm::Vm& vm) -> const vm::Method& { return chooseMethod(vm, owner, name, signature, Use::Call); });
}

// Remembered within a primitive type, which no receiver has.
std::shared_ptr<const Callee> findConstructor(Core& core, std::string_view className, Signature signature) {
  return find(core, className, &core.callable().vm.image.classFor(bc::kVoid), signature,
              [&](vm::Vm& vm) -> const vm::Method& {
                std::string_view name = className.substr(0, className.find('('));
                const vm::Class& owner = classNamed(vm, name);
                if (owner.isArray() || owner.declaration->isEnum ||
                    (owner.super != nullptr && owner.super->declaration->isEnum)) {
                  throw Error(fmt::format("{} has no constructor that the host can call", nameOf(owner)));
                }
                return chooseMethod(vm, owner, className.substr(name.size()), signature, Use::Construct);
              });
}

void call(const Callee* callee, void* const* values) {
  if (callee == nullptr) throw Error("the tamp::Method is empty; get one from Machine::method");
  Call(*callee, values).run();
}

void convert(const Object& object, const Type& type, void* value) {
  const Slot& slot = slotOrThrow(object, "take", "the value");
  Visit visit(*slot.core);
  vm::Thread& thread = visit.thread();
  try {
    fromJava(*slot.core, thread, thread.vm.image.classFor(bc::kObject), vm::Value::of(slot.reference), type, value);
  } catch (const Misfit& misfit) {
    throwMisfit(visit, "the object", misfit);
  }
  if (!thread.isUnwinding()) ensureConsistent(thread);
  visit.throwIfUnwinding();
}

void runAtomically(Core& core, const std::function<void()>& body, UndoTest undoes) {
  core.callable();
  Visit visit(core);
  if (std::exception_ptr failure = HostBlock(visit, body).run(undoes)) std::rethrow_exception(failure);
}

}  // namespace detail

std::string Object::className() const {
  const detail::Slot& slot = detail::slotOrThrow(*this, "name", "the class");
  detail::Visit visit(*slot.core);
  return visit.thread().vm.image.classWithId(slot.classId).name;
}

void Machine::retry() {
  core_->callable();
  detail::Visit visit(*core_);
  vm::retry(visit.thread());
  visit.throwToHost();
}

}  // namespace tamp
