// Calls from the program into the host's functions.
#include <fmt/core.h>

#include "embed/conversion.h"
#include "embed/lookup.h"
#include "embed/visit.h"
#include "vm/runtime/effects.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/transactions.h"

namespace tamp::detail {
namespace {

size_t bytesOf(const Type& type, const void* value) {
  if (type.kind == Kind::String) return type.bytes + static_cast<const std::string*>(value)->size();
  if (type.kind != Kind::Vector) return type.bytes;
  if (type.element->kind == Kind::Boolean) return type.bytes + static_cast<const std::vector<bool>*>(value)->size();
  auto [data, size] = type.view(value);
  size_t sum = type.bytes;
  for (size_t index = 0; index < size; index++)
    sum += bytesOf(*type.element, static_cast<const std::byte*>(data) + index * type.element->bytes);
  return sum;
}

// The C++ values of one call, the result first.
class HostValues {
 public:
  explicit HostValues(Signature signature) : signature_(signature), rooms_(parameterCount(signature) + 1) {
    for (size_t index = 0; index < rooms_.size(); index++) {
      pointers_.push_back(&rooms_[index]);
      if (signature[index]->kind != Kind::Void) signature[index]->construct(pointers_.back());
    }
  }

  ~HostValues() {
    for (size_t index = 0; index < rooms_.size(); index++) {
      if (signature_[index]->kind != Kind::Void) signature_[index]->destroy(pointers_[index]);
    }
  }

  HostValues(const HostValues&) = delete;
  HostValues& operator=(const HostValues&) = delete;

  void* const* pointers() const { return pointers_.data(); }

  size_t bytes() const {
    size_t sum = 0;
    for (size_t index = 1; index < rooms_.size(); index++) sum += bytesOf(*signature_[index], pointers_[index]);
    return sum;
  }

 private:
  using Room = std::variant<int64_t, Object, std::string, std::vector<int>, std::vector<bool>>;
  struct alignas(Room) Storage {
    std::byte bytes[sizeof(Room)];
  };

  Signature signature_;
  std::vector<Storage> rooms_;
  std::vector<void*> pointers_;
};

class Binding final : public vm::HostFunction {
 public:
  Binding(Core& core, const vm::Method& method, Native kind, Signature signature,
          std::function<void(void* const*)> body)
      : core_(core),
        method_(method),
        kind_(kind),
        signature_(signature),
        body_(std::move(body)),
        count_(parameterCount(signature)),
        skipped_(method.declaration->parameters.size() - count_),
        takesOnlyNumbers_(count_ <= kMostQuickArguments && (signature[0]->kind == Kind::Void ||
                                                            isSameNumber(*signature[0], method.declaration->result))) {
    for (size_t index = 0; index < count_; index++)
      takesOnlyNumbers_ &= isSameNumber(*signature[index + 1], parameter(index));
  }

  vm::Value call(vm::Thread& thread, const vm::Value* arguments) const override {
    bool isDeferred = kind_ == Native::Deferred && thread.isInTransaction();
    if (!takesOnlyNumbers_ || isDeferred) return callConverting(thread, arguments + skipped_, isDeferred);
    std::array<vm::Value, kMostQuickArguments + 1> numbers;
    std::array<void*, kMostQuickArguments + 1> pointers;
    pointers[0] = numbers.data();
    for (size_t index = 1; index <= count_; index++)
      pointers[index] = &(numbers[index] = arguments[skipped_ + index - 1]);
    if (!prepare(thread) || !run(thread, pointers.data()) || signature_[0]->kind == Kind::Void) return {};
    return loadNumber(signature_[0]->kind, numbers.data());
  }

 private:
  static constexpr size_t kMostQuickArguments = 8;

  bc::TypeId parameter(size_t index) const { return method_.declaration->parameters[skipped_ + index]; }

  bool prepare(vm::Thread& thread) const {
    if (!thread.isInTransaction()) return true;
    return kind_ == Native::Irrevocable ? vm::becomeIrrevocable(thread) : ensureConsistent(thread);
  }

  // A stop that came meanwhile takes effect at once, since the caller may never poll.
  bool run(vm::Thread& thread, void* const* values) const {
    try {
      HostScope scope(thread);
      body_(values);
    } catch (...) {
      throwToScript(core_, thread, std::current_exception());
    }
    if (thread.isStopped()) thread.unwinding = vm::Unwinding::Termination;
    return !thread.isUnwinding();
  }

  vm::Value callConverting(vm::Thread& thread, const vm::Value* arguments, bool isDeferred) const {
    auto values = std::make_shared<HostValues>(signature_);
    std::string subject;
    try {
      if (!convertArguments(thread, arguments, values->pointers(), subject)) return {};
      if (isDeferred)
        return vm::Value::of(vm::deferHostAction(
            thread, [this, values](vm::Thread& later) { run(later, values->pointers()); }, values->bytes()));
      if (!prepare(thread) || !run(thread, values->pointers()) || signature_[0]->kind == Kind::Void) return {};
      subject = "the result";
      return toJava(core_, thread, *signature_[0], values->pointers()[0],
                    thread.vm.image.classFor(method_.declaration->result));
    } catch (const Misfit& misfit) {
      vm::raise(thread, vm::Throwable::IllegalArgument,
                fmt::format("{} of {} {}", subject, nameOf(thread.vm.image, method_), misfit.what));
      return {};
    }
  }

  bool convertArguments(vm::Thread& thread, const vm::Value* arguments, void* const* values,
                        std::string& subject) const {
    RootedValues rooted(thread);
    for (size_t index = 0; index < count_; index++) rooted.add(arguments[index], parameter(index) >= bc::kObject);
    size_t index = 0;
    try {
      for (; index < count_ && !thread.isUnwinding(); index++) {
        fromJava(core_, thread, thread.vm.image.classFor(parameter(index)), rooted.current()[index],
                 *signature_[index + 1], values[index + 1]);
      }
    } catch (const Misfit&) {
      subject = fmt::format("argument {}", skipped_ + index + (method_.declaration->isStatic ? 1 : 0));
      throw;
    }
    return !thread.isUnwinding();
  }

  Core& core_;
  const vm::Method& method_;
  Native kind_;
  Signature signature_;
  std::function<void(void* const*)> body_;
  size_t count_;
  size_t skipped_;  // The receiver, if the function does not take it.
  bool takesOnlyNumbers_;
};

}  // namespace

// A function that is replaced may still be running, so it stays until the VM goes.
void bind(Core& core, std::string_view name, Native kind, Signature signature, std::function<void(void* const*)> body) {
  Parts& parts = core.callable();
  auto [owner, rest] = splitName(parts.vm, name);
  const vm::Method& method = chooseMethod(parts.vm, *owner, rest, signature, Use::Bind);
  if (kind == Native::Deferred && method.declaration->result != bc::kVoid) {
    throw Error(fmt::format("{} returns a value, and so cannot be deferred", nameOf(parts.vm.image, method)));
  }
  std::scoped_lock lock(parts.mutex);
  parts.bindings.push_back(std::make_unique<Binding>(core, method, kind, signature, std::move(body)));
  __atomic_store_n(&parts.vm.image.methods()[method.id].bound, parts.bindings.back().get(), __ATOMIC_RELEASE);
}

}  // namespace tamp::detail
