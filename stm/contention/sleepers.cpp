#include "stm/contention/sleepers.h"

#include <algorithm>
#include <utility>

namespace tamp::stm {

// It either watches its keys or has a leader. A thread that sleeps alone is a cohort of one.
struct Sleepers::Cohort {
  BlockInputs inputs;
  std::vector<RecordKey> keys;
  uint64_t hash = 0;
  std::list<Member*> asleep;                          // In order of arrival.
  std::vector<std::list<Cohort*>::iterator> watches;  // By key, while it watches.
  bool hasLeader = false;
  std::list<Cohort>::iterator place;
};

Sleepers::Sleepers() = default;
Sleepers::~Sleepers() = default;

Sleepers::Cohort* Sleepers::find(const BlockInputs& inputs, const std::vector<RecordKey>& keys, uint64_t hash) const {
  for (auto [each, last] = joinable_.equal_range(hash); each != last; ++each) {
    if (each->second->inputs == inputs && each->second->keys == keys) return each->second;
  }
  return nullptr;
}

// A leader that comes back with the same inputs brings its cohort along to whatever it now waits for.
void Sleepers::add(Member& member, const BlockInputs& inputs, const std::vector<RecordKey>& keys, uint64_t hash) {
  std::scoped_lock lock(mutex_);
  if (member.isLeader && (inputs.block == 0 || member.cohort->inputs != inputs)) {
    member.isLeader = false;
    chooseLeader(*std::exchange(member.cohort, nullptr));
  }
  if (member.isLeader) unlist(*member.cohort);
  Cohort* cohort = find(inputs, keys, hash);
  if (member.isLeader) cohort = cohort == nullptr ? member.cohort : &merge(member, *cohort);
  if (cohort == nullptr) {
    cohort = &cohorts_.emplace_front(Cohort{.inputs = inputs, .hasLeader = true});
    cohort->place = cohorts_.begin();
    member.cohort = cohort;
    member.isLeader = true;
  }
  if (member.isLeader) watch(*cohort, keys, hash);
  member.isLeader = false;
  member.cohort = cohort;
  member.place = member.seat.begin();
  cohort->asleep.splice(cohort->asleep.end(), member.seat);
}

// Threads that came while the leader was running have formed a cohort of their own. The smaller joins the larger, so no
// thread moves often. Returns the one in which the leader is to sleep.
Sleepers::Cohort& Sleepers::merge(Member& leader, Cohort& other) {
  Cohort& own = *leader.cohort;
  const bool keepsOwn = !other.hasLeader && other.asleep.size() < own.asleep.size();
  if (other.hasLeader && other.asleep.size() < own.asleep.size()) return own;
  Cohort& from = keepsOwn ? other : own;
  Cohort& to = keepsOwn ? own : other;
  for (Member* each : from.asleep) each->cohort = &to;
  to.asleep.splice(to.asleep.end(), from.asleep);
  chooseLeader(from);
  leader.isLeader = keepsOwn;
  return to;
}

// If memory runs out, the cohort keeps its leader.
void Sleepers::watch(Cohort& cohort, const std::vector<RecordKey>& keys, uint64_t hash) {
  cohort.keys = keys;
  cohort.hash = hash;
  if (cohort.inputs.block != 0) joinable_.emplace(hash, &cohort);
  try {
    cohort.watches.reserve(keys.size());
    for (RecordKey key : keys) {
      std::list<Cohort*>& watchers = watchers_[key];
      cohort.watches.push_back(watchers.insert(watchers.end(), &cohort));
      filterFor(key)++;
    }
  } catch (const std::bad_alloc&) {
    stopWatching(cohort);
    throw;
  }
  cohort.hasLeader = false;
}

void Sleepers::stopWatching(Cohort& cohort) {
  for (size_t index = 0; index < cohort.watches.size(); index++) {
    auto entry = watchers_.find(cohort.keys[index]);
    entry->second.erase(cohort.watches[index]);
    if (entry->second.empty()) watchers_.erase(entry);
    filterFor(cohort.keys[index])--;
  }
  cohort.watches.clear();
}

void Sleepers::unlist(Cohort& cohort) {
  auto [first, last] = joinable_.equal_range(cohort.hash);
  auto entry = std::find_if(first, last, [&](const auto& each) { return each.second == &cohort; });
  if (entry != last) joinable_.erase(entry);
}

// Ends the cohort if it has no one left.
void Sleepers::chooseLeader(Cohort& cohort) {
  stopWatching(cohort);
  if (cohort.asleep.empty()) {
    unlist(cohort);
    cohorts_.erase(cohort.place);
    return;
  }
  Member& leader = *cohort.asleep.front();
  leader.seat.splice(leader.seat.end(), cohort.asleep, leader.place);
  cohort.hasLeader = leader.isLeader = true;
  leader.host.unpark();
}

void Sleepers::remove(Member& member, bool hasSeenChange) {
  std::scoped_lock lock(mutex_);
  if (member.isLeader) return;
  Cohort& cohort = *member.cohort;
  member.seat.splice(member.seat.end(), cohort.asleep, member.place);
  if (cohort.hasLeader) return;
  if (cohort.asleep.empty()) {
    chooseLeader(cohort);
  } else if (hasSeenChange) {
    stopWatching(cohort);
    cohort.hasLeader = member.isLeader = true;
  }
}

void Sleepers::passLead(Member& leader) {
  std::scoped_lock lock(mutex_);
  leader.isLeader = false;
  chooseLeader(*std::exchange(leader.cohort, nullptr));
}

void Sleepers::wake(RecordKey key) {
  if (filterFor(key).load() == 0) return;
  std::scoped_lock lock(mutex_);
  for (auto entry = watchers_.find(key); entry != watchers_.end(); entry = watchers_.find(key)) {
    chooseLeader(*entry->second.front());
  }
}

void Sleepers::visitRoots(gc::RootVisitor& visitor) {
  std::scoped_lock lock(mutex_);
  for (Cohort& cohort : cohorts_) cohort.inputs.visitRoots(visitor);
}

}  // namespace tamp::stm
