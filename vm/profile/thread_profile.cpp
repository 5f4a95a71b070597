#include "vm/profile/thread_profile.h"

#include <algorithm>

#include "vm/vm.h"

namespace tamp::vm {
namespace {

// A sample takes about a two-hundredth of this.
constexpr std::chrono::microseconds kTimeBetweenSamples{40};
constexpr int32_t kLongestInterval = 4095;
constexpr size_t kMostMeetings = 64;

}  // namespace

ThreadProfile::ThreadProfile(Profiler& profiler, Thread& thread)
    : profiler_(profiler),
      thread_(thread),
      countdowns_(profiler.blocks().size()),
      intervals_(countdowns_.size()),
      tallies_(countdowns_.size()) {
  thread.attemptsUntilSample = countdowns_.data();
}

ThreadProfile::~ThreadProfile() {
  for (int block = 0; block < std::ssize(tallies_); block++) setCountdown(block, 0);
  profiler_.addTallies(tallies_);
}

void ThreadProfile::setCountdown(int block, int32_t attempts) {
  tallies_[block].attempts += attempts - std::exchange(countdowns_[block], attempts);
}

void ThreadProfile::sampleAttempt(int block) {
  // A block above a suspended one is part of that one's sample.
  if (thread_.open.level != nullptr) {
    setCountdown(block, 0);
    return;
  }
  if (sampledAt_ == stm::Time()) profiler_.welcomeThread();
  stm::Time now = thread_.vm.scheduler.now();
  int32_t& interval = intervals_[block];
  isSampleTraced_ = profiler_.updateWindow(thread_, now) || !meetings_.empty();
  if (isSampleTraced_) {
    profiler_.spend();
  } else {
    interval = now - sampledAt_ < kTimeBetweenSamples ? std::min(2 * interval + 1, kLongestInterval) : interval / 2;
  }
  setCountdown(block, isSampleTraced_ ? 0 : interval);
  thread_.isTraced = isSampleTraced_;
  thread_.transaction.work.add(stm::Work::Profile);
  sampledBlock_ = block;
  sampledAt_ = thread_.vm.scheduler.now();
}

void ThreadProfile::noteAccess(const stm::Place& place, bool writes) {
  const stm::Runtime& runtime = thread_.vm.stm;
  trace(runtime.recordOf(place.base, place.location, place.placement), place.base,
        {.index = place.location.index,
         .usesWordRecord = place.placement != 0 || runtime.options.isInPlace,
         .description = {.field = thread_.vm.image.fieldAt(place.base, place.location), .writes = writes}});
}

void ThreadProfile::noteMonitor(Object* object) {
  trace({object}, object, {.description = {.isMonitor = true, .writes = true}});
}

void ThreadProfile::trace(stm::Record record, Object* base, TracedAccess access) {
  TracedAccess::Description& description = access.description;
  access.record = thread_.transaction.keyOf(record);
  access.object = thread_.transaction.hashOf(base);
  description.type = description.field != nullptr ? description.field->owner : &thread_.vm.image.classOf(base);
  thread_.vm.engine->visitFrames(thread_, [&](const Method& method, int line) {
    if (method.declaration->isHidden) return true;
    bool isLibrary = method.owner->declaration->isLibrary;
    SourceLine& place = isLibrary ? description.library : description.own;
    if (place.method == nullptr) place = {&method, line};
    return isLibrary;
  });
  accesses_.push_back(access);
  if (description.writes) profiler_.noteWrite(thread_, transaction_, access);
  thread_.isTraced = profiler_.spend();
}

void ThreadProfile::noteConflict(stm::Record record, bool isLost) {
  std::shared_ptr rival = profiler_.rivalOn(thread_.transaction.keyOf(record), thread_);
  if (rival && meetings_.size() < kMostMeetings) meetings_.push_back({std::move(rival), isLost});
}

std::optional<stm::Duration> ThreadProfile::endSample(stm::Time now) {
  thread_.isTraced = false;
  if (sampledBlock_ < 0) return std::nullopt;
  BlockTally::Timing& timing = tallies_[std::exchange(sampledBlock_, -1)].timings[isSampleTraced_ ? 1 : 0];
  timing.count++;
  timing.sum += now - sampledAt_;
  return now - sampledAt_;
}

void ThreadProfile::endTransaction(int block) {
  for (const Meeting& meeting : meetings_) profiler_.addConflict(block, *meeting.rival, accesses_, meeting.isLost);
  meetings_.clear();
  accesses_.clear();
  transaction_++;
}

void ThreadProfile::noteCommit() {
  const stm::Transaction& transaction = thread_.transaction;
  int block = sampledBlock_;
  if (block < 0 || thread_.open.level != nullptr) return;
  endSample(thread_.vm.scheduler.now());
  endTransaction(block);
  if (transaction.isSolo()) return;  // It has no sets.
  BlockTally& tally = tallies_[block];
  tally.sizeSamples++;
  tally.reads.add(transaction.reads.size(), transaction.reads.size());
  size_t writes = transaction.writes.size() + transaction.buffer.entries.size();
  tally.writes.add(writes, writes);
  tally.undos.add(transaction.undos.size(), transaction.undos.size());
}

void ThreadProfile::noteRollback(int block) {
  BlockTally& tally = tallies_[block];
  if (thread_.open.level != nullptr) {
    std::optional<stm::AbortReason> reason = thread_.transaction.rollback.reason;
    (reason ? tally.aborts[static_cast<size_t>(*reason)] : tally.retries)++;
    return;
  }
  waitingBlock_ = block;
  waitingSince_ = thread_.vm.scheduler.now();
  std::optional<stm::Duration> time = endSample(waitingSince_);
  std::optional<stm::AbortReason> reason = thread_.transaction.rollback.reason;
  isSleeping_ = !reason;
  if (reason) {
    tally.aborts[static_cast<size_t>(*reason)]++;
    tally.wasted += time.value_or(stm::Duration{});
    tally.untimedAborts += time ? 0 : 1;
  } else {
    tally.retries++;
    endTransaction(block);
  }
  if (meetings_.empty()) accesses_.clear();
}

void ThreadProfile::noteStop() {
  thread_.isTraced = false;
  sampledBlock_ = waitingBlock_ = -1;
  meetings_.clear();
  accesses_.clear();
}

void ThreadProfile::noteResumption() {
  if (waitingBlock_ < 0 || thread_.open.level != nullptr) return;
  BlockTally& tally = tallies_[std::exchange(waitingBlock_, -1)];
  (isSleeping_ ? tally.sleeping : tally.wasted) += thread_.vm.scheduler.now() - waitingSince_;
}

}  // namespace tamp::vm
