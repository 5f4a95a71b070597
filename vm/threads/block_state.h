// What the VM keeps for a thread's transactions, beside the STM's descriptor.
#pragma once

#include <functional>
#include <list>
#include <string>
#include <vector>

#include "stm/transaction.h"
#include "vm/threads/entered_monitors.h"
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

// How far a block has got with giving an object away: see vm/runtime/hand_over.h.
enum class HandOver : uint8_t { None, Made, TakenBack };

// The VM's share of one attempt. A thread has one for each depth of suspension.
struct BlockState {
  std::vector<Effect> effects;
  // How many of them stand. Stores to it are logged like any others, so a rollback drops effects without knowing them.
  struct {
    Object header;
    uint64_t value;
  } effectCount{};

  std::vector<Object*> heldMonitors;
  EnteredMonitors enteredMonitors;                   // That of a private object is not really held.
  int64_t synchronizations = 0;                      // See noteSynchronization.
  const stm::UndoEntry* undoTopInMonitor = nullptr;  // When it last entered one.

  Object* undoneBy = nullptr;  // The exception on its way to an `orcatch` clause.
  HandOver handOver = HandOver::None;
  bool hasClearedInterrupt = false;  // A rollback sets the flag again, and then tells those who watch it.

  void visitRoots(gc::RootVisitor& visitor);
};

// What an initializer threw between two attempts of a block. Taking the error out is logged like any other store, so
// that it goes to the attempt that stands.
struct InitializerFailure {
  Object header;
  Object* error;
  const Class* type;
};

// What is to be seen to between two attempts. An open child leaves it for whichever ancestor starts again.
struct BetweenAttempts {
  // Why the last attempt was given up.
  Object* awaitedMonitor = nullptr;
  Class* awaitedClass = nullptr;

  std::list<InitializerFailure> initializerFailures;

  // The library's Runnables, with which an outermost transaction keeps its places in queues: see Vm.setAttemptHooks.
  Object* afterRollback = nullptr;
  Object* atEnd = nullptr;

  void visitRoots(gc::RootVisitor& visitor);
};

// Why an attempt is suspended, and code runs above it: see vm/runtime/suspension.h.
enum class Purpose : uint8_t {
  Operation,   // A method of an open class.
  Boosted,     // A method of a boosted class.
  Locking,     // An abstract lock that an open child asks for.
  Validation,  // The onvalidate clauses.
  // The rest must get through whatever happens.
  Completion,  // The other clauses.
  Release,     // Of abstract locks.
  PlainCode,   // A class initializer, or a hook between two attempts.
};

// What the code above a suspended attempt has given up for, and leaves that one to do.
enum class Escalation : uint8_t { None, Abort, Retry, BecomeIrrevocable };

// The VM's share of one suspension.
struct OpenLevel {
  OpenLevel* outer = nullptr;
  Purpose purpose = Purpose::Operation;
  Escalation escalation = Escalation::None;
  stm::AbortReason reason = stm::AbortReason::Contention;  // Of an Abort.
  bool hasParentWritten = false;
  int64_t holdUp =
      0;             // In fuel: how long this code has kept a doomed parent, for which others wait, from rolling back.
  BlockState block;  // Of the attempts that run here.

  // Whether the blocks that run here can be given up, to run again once their parent has.
  bool yields() const { return purpose == Purpose::Operation || purpose == Purpose::Validation; }
};

struct OpenState {
  OpenLevel* level = nullptr;
  Object* lockOwner = nullptr;  // The library's state for this thread.
  int32_t commitsUnderWay = 0;  // Those whose clauses and locks are not done with. The library may not know the last.
  bool hasSpareStack = false;   // Code that must complete is running, and has been given more stack.
  unsigned sleepsAfterCompensating = 0;  // In a row.
  size_t fuelBurnt = 0;                  // Since onvalidate clauses last ran at a poll.

  // Whether the only plain code that can be running is that of the lock tables, whose data no transaction shares.
  bool isInOwnCode() const {
    return level != nullptr && (level->purpose == Purpose::Operation || level->purpose == Purpose::Locking ||
                                level->purpose == Purpose::Release);
  }
};

}  // namespace tamp::vm
