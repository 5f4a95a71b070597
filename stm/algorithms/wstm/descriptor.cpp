#include "stm/algorithms/wstm/descriptor.h"

#include <algorithm>

namespace tamp::stm::wstm {
namespace {

constexpr size_t kUsedBeforeRecycling = 16;
constexpr size_t kMostKeptUpdates = 1024;

bool isInstalled(const Claim& claim) {
  uint64_t record = recordOf(claim.holder).load();
  return Claimed::isClaim(record) && Claimed::claimIn(record) == &claim;
}

bool isLarge(const Descriptor& descriptor) { return descriptor.updates.capacity() > kMostKeptUpdates; }

}  // namespace

Pools::~Pools() {
  for (size_t id = 1; id <= runtime_.epochs.highestId(); id++) delete pools_[id].load();
}

Pool& Pools::poolOf(OwnerId id) {
  if (pools_[id] == nullptr) pools_[id] = new Pool;
  return *pools_[id];
}

Descriptor& Pools::take(Pool& pool, size_t updates) {
  if (!pool.used.empty() &&
      (isLarge(*pool.used.back()) || (pool.free.empty() && pool.used.size() >= kUsedBeforeRecycling)))
    recycle(pool);
  if (pool.free.empty()) pool.free.push_back(std::make_unique<Descriptor>());
  pool.free.reserve(pool.free.size() + pool.used.size() + 1);  // So that recycling cannot fail half-way.
  Descriptor& descriptor = *pool.used.emplace_back(std::move(pool.free.back()));
  pool.free.pop_back();
  descriptor.status.store(Status::Active, std::memory_order_relaxed);
  descriptor.mayBeInstalled = false;
  descriptor.claims.clear();
  descriptor.updates.clear();
  descriptor.claims.reserve(updates);
  descriptor.updates.reserve(updates);
  return descriptor;
}

// The records come first: a claim that is in none can gain no new hazard pointer that stands.
void Pools::recycle(Pool& pool) {
  for (const auto& descriptor : pool.used) {
    if (descriptor->mayBeInstalled) descriptor->mayBeInstalled = std::ranges::any_of(descriptor->claims, isInstalled);
  }
  std::vector<const Claim*> hazards;
  for (size_t id = 1; id <= runtime_.epochs.highestId(); id++) {
    const Pool* other = pools_[id];
    if (const Claim* claim = other == nullptr ? nullptr : other->hazard.load()) hazards.push_back(claim);
  }
  std::erase_if(pool.used, [&](std::unique_ptr<Descriptor>& descriptor) {
    auto isOurs = [&](const Claim* claim) { return descriptor->has(claim); };
    if (descriptor->mayBeInstalled || std::ranges::any_of(hazards, isOurs)) return false;
    if (!isLarge(*descriptor)) pool.free.push_back(std::move(descriptor));
    return true;
  });
}

}  // namespace tamp::stm::wstm
