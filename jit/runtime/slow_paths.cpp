#include "jit/runtime/slow_paths.h"

#include "jit/runtime/linker.h"
#include "vm/access/access.h"
#include "vm/profile/thread_profile.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/hand_over.h"
#include "vm/runtime/initialization.h"
#include "vm/runtime/transactions.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

using vm::Object;
using vm::Value;

class SlowPath {
 public:
  SlowPath(vm::Thread& thread, const Frame& frame, Linker& linker)
      : thread_(thread), image_(thread.vm.image), linker_(linker), frame_(frame), site_(frame.site()) {}

  bool run() {
    stm::Transaction& transaction = thread_.transaction;
    switch (site_.op) {
      case Op::NullCheck: return raise(thread_, vm::Throwable::NullPointer);
      case Op::ZeroCheck: return raiseDivisionByZero(thread_);
      case Op::BoundsCheck: return raiseBadIndex(thread_, integer(0), integer(1));
      case Op::CastCheck: return raiseBadCast(thread_, object(0), namedClass());
      case Op::StoreCheck:
        return linker_.admits(image_.classOf(object(0)), *object(1)) || raiseBadStore(thread_, object(1));
      case Op::Initialize: return ensureInitialized(thread_, namedClass());
      case Op::New: return yield(newInstance(thread_, namedClass()));
      case Op::NewArray: return yield(newArray(thread_, namedClass(), integer(0)));
      case Op::SharedLoad:
      case Op::SharedStore:
      case Op::SharedSet:
      case Op::TxnLoad:
      case Op::TxnStore: return access();
      case Op::MonitorEnter: return thread_.vm.monitors.enter(thread_, object(0), *site_.origin->method);
      case Op::MonitorExit:  // In plain code the fast path leaves the object in rax, and what its lock held in rdx.
        if (site_.mode != Mode::Plain) return thread_.vm.monitors.exit(thread_);
        return thread_.vm.monitors.finishRelease(thread_, frame_.registers()[kRax].reference,
                                                 frame_.registers()[kRdx].as<uint8_t>());
      case Op::EntryPoll: return pollAtEntry(thread_, frame_.slots());
      case Op::LoopPoll: return pollInLoop(thread_);
      case Op::TrySolo: return passSoloGate(thread_) && yield(transaction.isSolo());
      case Op::Commit:
      case Op::CommitSolo: return commit(thread_);
      case Op::Resume: return yield(resume(thread_) == vm::Next::Alternative);
      case Op::Undo: return undo(thread_, object(0));
      case Op::NoteInput: noteBlockInput(thread_, static_cast<vm::InputKind>(site_.immediate), operand(0)); return true;
      case Op::OpenForRead:
      case Op::OpenForWrite: return open();
      case Op::LogUndo:
        return transaction.needsNoUndo(object(0)) || succeeded(thread_, transaction.logUndo(object(0), location()));
      case Op::HandOver: return handOver(thread_, object(0));
      case Op::Settle: return settle(thread_);
      case Op::NoteAttempt: thread_.profile->sampleAttempt(site_.immediate); return true;
      case Op::NoteRollback: thread_.profile->noteRollback(site_.immediate); return true;
      case Op::NoteRead:
      case Op::NoteWrite: return noteAccess();
      case Op::Throw: return raise(thread_, object(0));
      case Op::Retry: retry(thread_); return false;
      default: return raiseMissingMethod(thread_, image_.method(site_.immediate));
    }
  }

 private:
  Value operand(size_t index) const {
    auto [reg, constant] = site_.operands[index];
    return reg == kNoRegister ? Value::of(constant) : frame_.registers()[reg];
  }
  Object* object(size_t index) const { return operand(index).reference; }
  int32_t integer(size_t index) const { return operand(index).as<int32_t>(); }
  vm::Class& namedClass() const { return image_.classFor(site_.immediate); }

  stm::Location location() const {
    stm::Location place = locationOfPlace(image_, site_.immediate);
    if (site_.immediate < 0) place.index = integer(1);
    return place;
  }

  // Compiled code keeps the high half of an int's register clear.
  template <class T>
  bool yield(T result) {
    if (thread_.isUnwinding()) return false;
    frame_.registers()[site_.result] = Value::of(result);
    return true;
  }

  // A word record comes with its object.
  bool open() {
    Object* base = object(site_.operands[1].reg == kNoRegister ? 0 : 1);
    return succeeded(thread_, thread_.transaction.algorithm->openRecord(object(0), base, site_.op == Op::OpenForWrite));
  }

  bool noteAccess() {
    thread_.profile->noteAccess({object(0), location(), protectionOfPlace(thread_.vm, site_.immediate).placement},
                                site_.op == Op::NoteWrite);
    return true;
  }

  // The operands may be in no stack map, if this is their last use.
  bool access() {
    const bc::Program& program = image_.program();
    bool isElement = site_.immediate < 0;
    bc::TypeId type = isElement ? program.types[-1 - site_.immediate].element : program.fields[site_.immediate].type;
    bool holdsReferences = bc::kindOf(type) == bc::Kind::Ref;
    const Value numbers[] = {operand(isElement ? 2 : 1), operand(2)};
    vm::Root base(thread_, object(0));
    vm::Root first(thread_, holdsReferences ? numbers[0].reference : nullptr);
    vm::Root second(thread_, holdsReferences && !isElement ? numbers[1].reference : nullptr);
    const Value& value = holdsReferences ? first.value() : numbers[0];
    vm::Place place{base.get(), location(), type, protectionOfPlace(thread_.vm, site_.immediate)};
    if (site_.op == Op::SharedStore || site_.op == Op::TxnStore) return store(thread_, place, value);
    if (bool didSet = false; site_.op == Op::SharedSet) {
      return compareAndSet(thread_, place, value, holdsReferences ? second.value() : numbers[1], didSet) &&
             yield(didSet);
    }
    Value loaded{};
    return load(thread_, place, loaded) && yield(type <= bc::kInt ? loaded.as<uint32_t>() : loaded.bits);
  }

  vm::Thread& thread_;
  vm::Image& image_;
  Linker& linker_;
  const Frame& frame_;
  const Site& site_;
};

}  // namespace

bool runSlowPath(vm::Thread& thread, const Frame& frame, Linker& linker) {
  return catchingOutOfMemory(thread, [&] { return SlowPath(thread, frame, linker).run(); });
}

}  // namespace tamp::jit
