// What the VM keeps for a thread's transactions, beside the STM's descriptor.
#pragma once

#include <functional>
#include <list>
#include <string>
#include <vector>

#include "stm/transaction.h"
#include "vm/value.h"

namespace tamp::vm {

class Thread;
struct Class;

// What a transaction has put off until it commits.
struct Effect {
  int stream = 0;  // Zero for an action.
  std::string bytes;
  Object* action = nullptr;
  std::function<void(Thread&)> hostAction;
  size_t bytesSoFar = 0;  // Held by this and those before it.
};

// What an initializer threw between two attempts of a block. Taking the error out is logged like any other store, so
// that it goes to the attempt that stands.
struct InitializerFailure {
  Object header;
  Object* error;
  const Class* type;
};

// The VM's share of the state of a thread's transaction.
struct BlockState {
  std::vector<Effect> effects;
  // How many of them stand. Stores to it are logged like any others, so a rollback drops effects without knowing them.
  struct {
    Object header;
    uint64_t value;
  } effectCount{};
  std::vector<Object*> monitors;

  // Why the last attempt was given up, if that must be seen to before the next.
  Object* awaitedMonitor = nullptr;
  Class* awaitedClass = nullptr;
  std::list<InitializerFailure> initializerFailures;

  // Code that runs as plain code inside an irrevocable block has this block beneath it.
  const stm::Memento* suspended = nullptr;
};

// Why a transaction is suspended, and code runs above it: see vm/runtime/open_nesting.h.
enum class Purpose : uint8_t {
  Operation,   // A method of an open class.
  Boosted,     // A method of a boosted class.
  Locking,     // An abstract lock that an open child asks for.
  Validation,  // The onvalidate clauses.
  Completion,  // What must get through whatever happens: the other clauses, and class initializers.
  Release,     // Of abstract locks.
};

// What the code above a suspended transaction has given up for, and leaves that one to do.
enum class Escalation : uint8_t { None, Abort, Retry, BecomeIrrevocable };

struct OpenLevel {
  OpenLevel* outer = nullptr;
  Purpose purpose = Purpose::Operation;
  Escalation escalation = Escalation::None;
  stm::AbortReason reason = stm::AbortReason::Contention;  // Of an Abort.
  bool hasParentWritten = false;
  bool wasInBlock = false;
  stm::Deadline starvingSince = stm::kNever;

  // The suspended transaction's part of the BlockState.
  std::vector<Effect> effects;
  uint64_t effectCount = 0;
  std::vector<Object*> monitors;
  const stm::Memento* suspended = nullptr;

  // Whether the blocks that run here can be given up, to run again once their parent has.
  bool yields() const { return purpose == Purpose::Operation || purpose == Purpose::Validation; }
};

struct OpenState {
  OpenLevel* level = nullptr;
  Object* lockOwner = nullptr;  // The library's state for this thread.
  int32_t commitsUnderWay = 0;  // Those whose clauses and locks are not done with. The library may not know the last.
  bool hasSpareStack = false;
  unsigned restlessSleeps = 0;  // In a row, each after compensations.
  size_t fuelBurnt = 0;         // Since onvalidate clauses last ran at a poll.

  // The only plain code then is that of the lock tables, whose data no transaction shares.
  bool isInOwnCode() const {
    return level != nullptr && (level->purpose == Purpose::Operation || level->purpose == Purpose::Locking ||
                                level->purpose == Purpose::Release);
  }
};

}  // namespace tamp::vm
