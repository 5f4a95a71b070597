// What an access needs, decided in one place. The interpreter, the natives and the JIT's slow paths follow the plan
// through vm/access/access.h, and the JIT's builder and barriers pass compile it.
//
// Each may then leave out what it can prove needless for the object at hand: the runtime for a private object, and the
// JIT for the reasons in jit::Exemption.
#pragma once

#include "stm/place.h"
#include "vm/model/members.h"

namespace tamp::vm {

class Vm;

// How code runs. The JIT can compile each method once for each.
enum class Mode : uint8_t {
  Plain,
  Speculative,  // In a transaction that others may conflict with.
  Solo,         // In a transaction that runs alone, and needs only its undo log.
  Hardware,     // In a hardware transaction, which logs nothing and aborts where others would call the runtime.
};

// How transactions bear on a field or an element.
struct Protection {
  bool isLogged = true;  // Inside a transaction it needs barriers.
  stm::Placement placement = 0;
  bool isFinal = false;             // A buffering algorithm keeps no record for it.
  bool mayBePrivatized = false;     // Some transaction writes it, so plain code settles first.
  bool mayBeReadInThePast = false;  // By an attempt that does not validate, so plain stores settle first.
  bool isVolatile = false;
  bool isSharedVolatile = false;  // Transactions use it too, so plain code goes through its record.
};

Protection protectionOf(const Vm& vm, bc::FieldId field);
// An array class that the program never names has no type.
Protection protectionOfElements(const Vm& vm, bc::TypeId arrayType);

// What stands between an access and other threads.
enum class Guard : uint8_t {
  None,
  Settle,        // Plain code first waits for doomed writers.
  LockRecord,    // Plain code makes it a tiny transaction.
  OpenForRead,   // A block notes the record's version.
  OpenForWrite,  // A block owns the record.
  Buffer,        // A block's algorithm makes the access for it.
};

struct Plan {
  Guard guard = Guard::None;
  bool logsUndo = false;      // If the store is made in place.
  bool needsRuntime = false;  // Compiled code has no fast path for it.
};

Plan planAccess(const Vm& vm, const Protection& protection, Mode mode, bool writes);

}  // namespace tamp::vm
