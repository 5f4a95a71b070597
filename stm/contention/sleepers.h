// Who sleeps in retry on which records.
//
// No wake-up is lost: a sleeper enters here and then looks at its records, while a writer acquires a record and then
// looks here, each with a fence in between. So either the sleeper sees the record taken or the writer sees the sleeper.
//
// Threads that sleep in the same block, with the same inputs and on the same records, form a *cohort*: idle workers at
// one queue, say. They would all do the same, so a change wakes only one, the *leader*. If that retries again, so would
// the others, and they sleep on. If it does anything else, it passes the lead to the next.
#pragma once

#include <array>
#include <atomic>
#include <list>
#include <mutex>
#include <unordered_map>
#include <vector>

#include "gc/heap.h"
#include "stm/host.h"

namespace tamp::stm {

// Names a record in a way that survives collections. Records that share a key only wake each other needlessly.
using RecordKey = uint32_t;

// All that an attempt depends on, apart from the heap.
struct BlockInputs {
  uint64_t block = 0;  // Zero if the attempt may have depended on anything else, such as its thread or the time.
  std::vector<uint64_t> numbers;
  std::vector<Object*> references;

  bool operator==(const BlockInputs&) const = default;
  void visitRoots(gc::RootVisitor& visitor) {
    for (Object*& reference : references) visitor.visit(reference);
  }
};

class Sleepers {
 public:
  struct Cohort;

  // One thread's standing. It is changed under the lock.
  struct Member {
    Host& host;
    Cohort* cohort = nullptr;            // The one in which it sleeps, or which it leads.
    std::atomic<bool> isLeader = false;  // A sleeper that becomes this must wake.
    std::list<Member*> seat{this};       // Lent to the cohort's queue while it sleeps.
    std::list<Member*>::iterator place;
  };

  Sleepers();
  ~Sleepers();
  Sleepers(const Sleepers&) = delete;
  Sleepers& operator=(const Sleepers&) = delete;

  // Around a thread's whole sleep.
  void noteAsleep() { count_++; }
  void noteAwake() { count_--; }
  bool isEmpty() const { return count_.load() == 0; }
  const std::atomic<uint32_t>* count() const { return &count_; }

  // The keys are sorted. `hash` sums up them and the inputs.
  void add(Member& member, const BlockInputs& inputs, const std::vector<RecordKey>& keys, uint64_t hash);
  // A member that has been made the leader stays that. One that has seen a change takes the lead if it is free: the
  // change may have come while the cohort was not watching.
  void remove(Member& member, bool hasSeenChange);
  void passLead(Member& leader);
  void wake(RecordKey key);

  void visitRoots(gc::RootVisitor& visitor);

 private:
  static constexpr int kFilterBits = 11;

  std::atomic<uint32_t>& filterFor(RecordKey key) { return filter_[key * 0x9e3779b1U >> (32 - kFilterBits)]; }
  Cohort* find(const BlockInputs& inputs, const std::vector<RecordKey>& keys, uint64_t hash) const;
  Cohort& merge(Member& leader, Cohort& other);
  void watch(Cohort& cohort, const std::vector<RecordKey>& keys, uint64_t hash);
  void stopWatching(Cohort& cohort);
  void chooseLeader(Cohort& cohort);
  void unlist(Cohort& cohort);

  alignas(64) std::atomic<uint32_t> count_ = 0;
  alignas(64) std::array<std::atomic<uint32_t>, 1U << kFilterBits> filter_{};  // Spares most writers the mutex.
  std::mutex mutex_;
  std::list<Cohort> cohorts_;
  std::unordered_multimap<uint64_t, Cohort*> joinable_;  // By hash.
  std::unordered_map<RecordKey, std::list<Cohort*>> watchers_;
};

}  // namespace tamp::stm
