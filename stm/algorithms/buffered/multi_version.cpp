#include "stm/algorithms/buffered/multi_version.h"

namespace tamp::stm {
namespace {

// The word after a record: the newest version, and in its top bits how many may be followed if the list is bounded.
constexpr int kLengthShift = 48;
std::atomic_ref<uint64_t> listOf(Record record) {
  return Record{record.holder, record.offset + sizeof(uint64_t)}.word();
}
Version* newestIn(uint64_t list) { return reinterpret_cast<Version*>(list & ((uint64_t{1} << kLengthShift) - 1)); }

}  // namespace

MultiVersion::MultiVersion(Transaction& transaction, Versions& versions, Bounds bounds)
    : Clocked(transaction), bounds_(bounds), versions_(versions), log_(versions_.logOf(transaction.id())) {}

// One that holds a monitor shares data with plain code, which has no past. One that keeps reading the old values of
// volatiles is waiting for a change that it would never see.
bool MultiVersion::onlyReads() const {
  return buffer_.isEmpty() && transaction_.writes.isEmpty() &&
         oldVolatilesRead_ < transaction_.scheduler.tuning.spinningReads;
}

const ReadEntry* MultiVersion::firstStaleRead() { return onlyReads() ? nullptr : catchUp(); }

// A long reader catches up while it can, which lets go of old versions and of the threads that wait for it.
void MultiVersion::poll() {
  if (onlyReads() && !isInThePast_) isInThePast_ = catchUp() != nullptr;
}

// In the table a record's list is that of all the locations that share it, so each version names its own.
std::optional<Outcome> MultiVersion::readNewer(const Place& place, Record record, uint64_t version, uint64_t& bits) {
  oldVolatilesRead_ += place.isVolatile ? 1 : 0;
  if (!onlyReads()) return transaction_.contention.lose(record, AbortReason::Validation);
  uint64_t list = listOf(record).load(std::memory_order_acquire);
  if (record.word().load(std::memory_order_acquire) != version) return std::nullopt;

  uint64_t left = bounds_.listLength == UINT32_MAX ? UINT64_MAX : list >> kLengthShift;
  for (Version* next = newestIn(list); left-- > 0;) {
    transaction_.scheduler.step();
    Version older = next->copy();
    if (versions_.horizon > transaction_.snapshot) break;
    if (older.base == place.base && older.location == place.location) bits = older.value;
    if (older.from <= transaction_.snapshot) return Outcome::Done;
    next = older.next;
  }
  return transaction_.contention.lose(record, AbortReason::Validation);
}

void MultiVersion::keepVersion(const BufferEntry& old, Record record, uint64_t time) {
  uint64_t list = listOf(record).load(std::memory_order_relaxed);
  uint64_t length = list >> kLengthShift;
  length = bounds_.listLength == UINT32_MAX ? 0 : 1 + (length == bounds_.listLength ? length / 2 : length);
  uint64_t from = versionOf(record.word().load(std::memory_order_relaxed));
  Version* added = versions_.add(log_, {old.base, old.location, old.value, from, time, newestIn(list)}, bounds_.chunks);
  listOf(record).store(length << kLengthShift | reinterpret_cast<uint64_t>(added), std::memory_order_release);
}

void MultiVersion::release(Ending ending, std::vector<Watch>* watches) {
  Clocked::release(ending, watches);
  isInThePast_ = false;
  oldVolatilesRead_ = 0;
}

}  // namespace tamp::stm
