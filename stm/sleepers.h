// Who sleeps in retry on which records.
//
// No wake-up is lost: a sleeper enters here and then looks at its records, while a writer acquires a record and then
// looks here, each with a fence in between. So either the sleeper sees the record taken or the writer sees the sleeper.
#pragma once

#include <array>
#include <atomic>
#include <mutex>
#include <span>
#include <unordered_map>

#include "stm/host.h"

namespace tamp::stm {

class Sleepers {
 public:
  // Names a record in a way that survives collections. Records that share a key only wake each other needlessly.
  using Key = uint32_t;

  void add(Host& host, std::span<const Key> keys);
  void remove(Host& host, std::span<const Key> keys);

  bool isEmpty() const { return count_.load() == 0; }
  const std::atomic<uint32_t>* count() const { return &count_; }
  void wake(Key key);

 private:
  static constexpr int kFilterBits = 11;

  std::atomic<uint32_t>& filterFor(Key key) { return filter_[key * 0x9e3779b1U >> (32 - kFilterBits)]; }

  alignas(64) std::atomic<uint32_t> count_ = 0;
  alignas(64) std::array<std::atomic<uint32_t>, 1U << kFilterBits> filter_{};  // Spares most writers the mutex.
  std::mutex mutex_;
  std::unordered_multimap<Key, Host*> hosts_;
};

}  // namespace tamp::stm
