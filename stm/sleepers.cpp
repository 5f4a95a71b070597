#include "stm/sleepers.h"

#include <algorithm>

namespace tamp::stm {

void Sleepers::add(Host& host, std::span<const Key> keys) {
  std::scoped_lock lock(mutex_);
  count_++;
  for (Key key : keys) {
    hosts_.emplace(key, &host);
    filterFor(key)++;
  }
}

void Sleepers::remove(Host& host, std::span<const Key> keys) {
  std::scoped_lock lock(mutex_);
  count_--;
  for (Key key : keys) {
    auto [first, last] = hosts_.equal_range(key);
    hosts_.erase(std::find_if(first, last, [&](const auto& entry) { return entry.second == &host; }));
    filterFor(key)--;
  }
}

void Sleepers::wake(Key key) {
  if (filterFor(key).load() == 0) return;
  std::scoped_lock lock(mutex_);
  auto [first, last] = hosts_.equal_range(key);
  std::for_each(first, last, [](const auto& entry) { entry.second->unpark(); });
}

}  // namespace tamp::stm
