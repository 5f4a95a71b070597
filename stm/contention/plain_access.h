// Plain code at a record that transactions use too, as that of a volatile. Each access is a tiny transaction.
//
// One that finds the record owned sleeps until it is released. If another block then gets there first, it asks to be
// handed the record next time, so a stream of blocks cannot starve it.
#pragma once

#include <functional>

#include "stm/location.h"
#include "stm/record.h"

namespace tamp::stm {

class Transaction;

// Gives the committed value at the location, whose record this is. `base` is a root. False if the thread must stop.
bool loadPlainly(Transaction& transaction, Record record, Object* const& base, Location location, uint64_t& bits);

enum class PlainLock : uint8_t {
  Taken,   // The caller must store, and then call unlockPlainly.
  Served,  // An irrevocable owner that waits, perhaps for this very store, has made it with `store`.
  Stopped,
};

// `store` may be null for a record that is simply a lock. The record's holder follows its object if that moves.
PlainLock lockPlainly(Transaction& transaction, Record& record, const std::function<void()>* store);
void unlockPlainly(Transaction& transaction, Record record, uint64_t version);

}  // namespace tamp::stm
