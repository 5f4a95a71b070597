// Waiting until no doomed transaction can touch what this thread has privatized. A commit only marks its thread as
// unsettled; plain code settles later, when it first touches data that transactions write.
#pragma once

namespace tamp::stm {

class Transaction;

// Both return false if the thread must stop. Objects may move.

// The caller must not be announced itself, or two threads could each wait for the other.
bool settle(Transaction& transaction);

// Waits for each writer that is announced now, until it ends or validates afresh.
bool awaitWriters(Transaction& transaction);

}  // namespace tamp::stm
