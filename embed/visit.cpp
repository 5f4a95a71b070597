#include "embed/visit.h"

#include <fmt/core.h>

#include "vm/runtime/exceptions.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/strings.h"
#include "vm/runtime/suspension.h"
#include "vm/runtime/transactions.h"

namespace tamp::detail {
namespace {

constexpr size_t kLeastStack = vm::Threads::kReservedStack + size_t{64} * 1024;

constexpr size_t kRememberedExceptions = 8;

// The one thing that is no VM's: a thread must find its own state from nothing. It has no destructor, so that it is
// still there for the calls that other destructors make.
thread_local Attachment* firstAttachment = nullptr;

// Pairs with the Machine's destructor, which marks the core gone and then looks at this flag.
bool tryToVisit(Attachment& attachment) {
  attachment.core->scheduler->fences.storeLightly(attachment.isVisiting, true);
  if (!attachment.core->isGone) return true;
  attachment.isVisiting = false;
  return false;
}

void endHostThread(Attachment& attachment) {
  vm::Thread& thread = *attachment.thread;
  thread.leaveBlocked();
  thread.setStackEnd(reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) -
                     (kLeastStack - vm::Threads::kReservedStack));
  thread.vm.endJavaThread(thread);
  thread.recover();
  thread.vm.threads.detachHost(thread);
}

// Takes it out of the list at `link`.
void detach(Attachment*& link) {
  std::unique_ptr<Attachment> attachment(link);
  link = attachment->next;
  if (attachment->depth == 0 && attachment->thread != nullptr && tryToVisit(*attachment)) endHostThread(*attachment);
  std::scoped_lock lock(attachment->core->mutex);
  std::erase(attachment->core->visitors, &attachment->isVisiting);
}

struct DetacherAtExit {
  ~DetacherAtExit() {
    while (firstAttachment != nullptr) detach(firstAttachment);
  }
};

Attachment& newAttachment(Core& core) {
  thread_local const DetacherAtExit kDetacher;
  for (Attachment** link = &firstAttachment; *link != nullptr;) {
    if ((*link)->core->isGone && (*link)->depth == 0) {
      detach(*link);
    } else {
      link = &(*link)->next;
    }
  }
  firstAttachment = new Attachment{.core = core.shared_from_this(), .next = firstAttachment};
  std::scoped_lock lock(core.mutex);
  core.visitors.push_back(&firstAttachment->isVisiting);
  return *firstAttachment;
}

Attachment* findAttachment(const Core& core) {
  Attachment* each = firstAttachment;
  while (each != nullptr && each->core.get() != &core) each = each->next;
  return each;
}

void findStack(Attachment& attachment) {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return;
  void* bottom = nullptr;
  size_t bytes = 0;
  pthread_attr_getstack(&attributes, &bottom, &bytes);
  pthread_attr_destroy(&attributes);
  attachment.stackBottom = reinterpret_cast<uintptr_t>(bottom);
  attachment.stackTop = attachment.stackBottom + bytes;
}

[[noreturn]] void throwGone() { throw Error("the machine is gone"); }

// One of the program's own threads gets here from a bound function, even while the Machine is being destroyed.
void findThread(Attachment& attachment) {
  Core& core = *attachment.core;
  std::scoped_lock lock(core.mutex);
  if (!core.parts) throwGone();
  vm::Threads& threads = core.parts->vm.threads;
  if (vm::Thread* own = threads.current(); own != nullptr && own->role != vm::Role::Host) {
    attachment.thread = own;
    attachment.depth = 1;
    return;
  }
  if (core.isGone) throwGone();
  attachment.thread = threads.attachHost();
  if (attachment.thread == nullptr) throw Error("the machine has as many threads as it can");
  findStack(attachment);
}

Attachment& attachmentTo(Core& core) {
  Attachment* attachment = findAttachment(core);
  if (attachment == nullptr) [[unlikely]]
    attachment = &newAttachment(core);
  if (attachment->thread == nullptr) [[unlikely]]
    findThread(*attachment);
  return *attachment;
}

// Another thread may have handed this one, through the host, something that it had privatized.
void returnFromHostCode(vm::Thread& thread) {
  thread.leaveBlocked();
  thread.isInHostCode = false;
  thread.transaction.isUnsettled |= !thread.vm.options.stm.allowsSolo || !thread.vm.stm.gate.isShut();
}

std::string textOf(vm::Thread& thread, uint64_t string) {
  return string == 0 ? "" : vm::toUtf8(vm::charsOf(thread, reinterpret_cast<vm::Object*>(string)));
}

// The message and the stack trace. With no room to run Java code, the second has no frames.
std::pair<std::string, std::string> describe(vm::Thread& thread, const vm::Root& throwable) {
  vm::Vm& vm = thread.vm;
  vm::Class& host = vm.image.requireClass(vm::Known::kHostClass);
  vm::Value argument = throwable.value();
  vm::Object* texts = vm.engine->call(thread, vm.image.requireMethod(host, "describe"), {&argument, 1}).reference;
  auto text = [&](uint32_t index) {
    return textOf(thread, stm::Location::of(gc::kElementsOffset, stm::Width::Reference, index).load(texts));
  };
  if (!thread.isUnwinding()) return {text(0), text(1)};
  vm::takeException(thread);
  std::string message = textOf(thread, vm.known.throwableMessage.load(throwable.get()));
  return {message, vm.image.classOf(throwable.get()).name + (message.empty() ? "" : ": ") + message};
}

}  // namespace

Visit::Visit(Core& core) : attachment_(attachmentTo(core)) {
  attachment_.depth == 0 ? enterFromOutside() : enterFromHostCode();
  attachment_.depth++;
  if (!thread().isUnwinding()) [[likely]]
    return;
  try {
    throwToHost();
  } catch (...) {
    leave();
    throw;
  }
}

Visit::~Visit() { leave(); }

// A stack that is not the thread's own is a fiber's, whose size only Options::stackBytes can tell.
void Visit::enterFromOutside() {
  auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  uintptr_t bottom = here > attachment_.stackBottom && here < attachment_.stackTop ? attachment_.stackBottom : 0;
  if (here - bottom < kLeastStack) [[unlikely]] {
    throw Error(fmt::format("a call needs {} KiB of stack, and this thread has {} left", kLeastStack >> 10,
                            (here - bottom) >> 10));
  }
  if (!tryToVisit(attachment_)) throwGone();
  vm::Thread& own = thread();
  own.ignorePastStop();
  own.setStackEnd(here - std::min(own.vm.options.stackBytes, here - bottom - vm::Threads::kReservedStack));
  returnFromHostCode(own);
  if (own.javaThread == nullptr) [[unlikely]]
    own.vm.attach(own, "host");
}

// A method that only calls the host does not poll, so a recursion through the host is checked here.
void Visit::enterFromHostCode() {
  vm::Thread& own = thread();
  if (!own.isInHostCode) throw Error("Options::print must not call the program");
  returnFromHostCode(own);
  if (!own.isUnwinding()) vm::pollAtEntry(own, __builtin_frame_address(0));
}

void Visit::leave() {
  vm::Thread& own = thread();
  bool isOutermost = --attachment_.depth == 0;
  if (isOutermost && own.isUnwinding()) [[unlikely]]
    own.vm.recover(own);
  own.isInHostCode = true;
  own.enterBlocked();
  if (isOutermost) attachment_.isVisiting.store(false, std::memory_order_release);
}

void Visit::throwToHost() {
  vm::Thread& own = thread();
  if (own.unwinding == vm::Unwinding::Exception) throwScriptError();
  if (own.unwinding == vm::Unwinding::Rollback) throw Rollback();
  own.transaction.abandon();  // While the mementos live.
  std::optional<int> status = own.vm.threads.exitStatusOf(own);
  Stopped stopped(status ? fmt::format("the program called System.exit({})", *status) : "the program was stopped");
  stopped.exitStatus = status;
  throw std::move(stopped);
}

void Visit::throwScriptError() {
  vm::Thread& own = thread();
  vm::Root throwable(own, vm::takeException(own));
  auto [message, trace] = describe(own, throwable);
  if (own.isUnwinding() || !ensureConsistent(own)) throwToHost();
  if (trace.ends_with('\n')) trace.pop_back();
  ScriptError error(trace);
  error.className = own.vm.image.classOf(throwable.get()).name;
  error.message = std::move(message);
  error.throwable = Access::hold(core(), throwable.get());
  for (const auto& [made, original] : attachment_.thrown) {
    if (made == error.throwable) error.cause = original;
  }
  throw std::move(error);
}

// The host may be waiting for a thread that waits for this one's suspended attempts.
HostScope::HostScope(vm::Thread& thread) : thread_(thread) {
  thread.isInHostCode = true;
  if (thread.open.level != nullptr && thread.transaction.hasWaiters) vm::tendForWaiters(thread);
  thread.enterBlocked();
}

HostScope::~HostScope() { returnFromHostCode(thread_); }

bool ensureConsistent(vm::Thread& thread) {
  return !thread.isInTransaction() || thread.transaction.ensureConsistent() || vm::rolledBack(thread);
}

void throwToScript(Core& core, vm::Thread& thread, const std::exception_ptr& failure) {
  if (thread.isUnwinding()) return;
  std::string message = "a C++ exception that is no std::exception";
  try {
    std::rethrow_exception(failure);
  } catch (const ScriptError& error) {
    if (const Slot* slot = Access::slotOf(error.throwable); slot != nullptr && slot->core.get() == &core) {
      vm::raise(thread, slot->reference);
      return;
    }
    message = error.what();
  } catch (const std::exception& error) {
    message = error.what();
  } catch (...) {  // NOLINT(bugprone-empty-catch): the message above stands.
  }
  vm::raise(thread, vm::Throwable::Host, message);
  Attachment* attachment = findAttachment(core);
  if (attachment == nullptr) return;  // No call of the host's lies beneath.
  if (attachment->thrown.size() == kRememberedExceptions) attachment->thrown.pop_front();
  attachment->thrown.push_back({Access::hold(core, thread.exception), failure});
}

vm::Thread* idleThreadOf(const Core& core) {
  Attachment* attachment = findAttachment(core);
  return attachment != nullptr && attachment->depth == 0 ? attachment->thread : nullptr;
}

}  // namespace tamp::detail
