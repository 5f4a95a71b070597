#include "stm/algorithms/buffered/versions.h"

#include <algorithm>

namespace tamp::stm {
namespace {

template <class T>
void copyWord(T& to, T& from) {
  std::atomic_ref(to).store(std::atomic_ref(from).load(std::memory_order_acquire), std::memory_order_release);
}

void copyWords(Version& to, Version& from) {
  copyWord(to.base, from.base);
  copyWord(to.location.offsetAndWidth, from.location.offsetAndWidth);
  copyWord(to.location.index, from.location.index);
  copyWord(to.value, from.value);
  copyWord(to.from, from.from);
  copyWord(to.until, from.until);
  copyWord(to.next, from.next);
}

}  // namespace

Version Version::copy() {
  Version result{};
  copyWords(result, *this);
  return result;
}

void Version::assign(Version other) { copyWords(*this, other); }

VersionLog& Versions::logOf(OwnerId id) {
  std::scoped_lock lock(mutex_);
  return logs_[id];
}

uint64_t Versions::oldestSnapshot() const {
  uint64_t oldest = now.load();
  runtime_.epochs.forEachAnnounced([&](const Epoch& epoch, uint64_t /*value*/) {
    oldest = std::min(oldest, epoch.snapshot.load());
    return true;
  });
  return oldest;
}

void Versions::reserve(VersionLog& log, size_t count, size_t mostChunks) {
  const size_t room = log.chunks.empty() ? 0 : VersionChunk::kCapacity - log.chunks.back().size;
  while (room + log.spares.size() * VersionChunk::kCapacity < count &&
         log.chunks.size() + log.spares.size() < mostChunks) {
    log.spares.emplace_back();
  }
}

Version* Versions::add(VersionLog& log, const Version& version, size_t mostChunks) {
  if (log.chunks.empty() || log.chunks.back().size == VersionChunk::kCapacity) makeRoom(log, mostChunks);
  Version& added = log.chunks.back().versions[log.chunks.back().size++];
  added.assign(version);
  return &added;
}

// Chunks that no one needs become spares.
void Versions::makeRoom(VersionLog& log, size_t mostChunks) {
  auto retireFirst = [&] { log.spares.splice(log.spares.end(), log.chunks, log.chunks.begin()); };
  for (uint64_t oldest = oldestSnapshot(); !log.chunks.empty() && log.chunks.front().until() <= oldest;) retireFirst();
  if (log.chunks.size() >= mostChunks) {
    const uint64_t until = log.chunks.front().until();
    for (uint64_t seen = horizon; seen < until && !horizon.compare_exchange_weak(seen, until);) {
    }
    retireFirst();
  }
  log.chunks.splice(log.chunks.end(), log.spares, log.spares.begin());
  log.chunks.back().size = log.chunks.back().oldCount = 0;
}

// An idle thread's chunks go here, since it will not make room itself.
void Versions::visitRoots(gc::RootVisitor& visitor) {
  std::scoped_lock lock(mutex_);
  forgottenUntil_ = std::max(forgottenUntil_, oldestSnapshot());
  for (auto& [id, log] : logs_) {
    while (log.chunks.size() > 1 && log.chunks.front().until() <= forgottenUntil_) log.chunks.pop_front();
    for (VersionChunk& chunk : log.chunks) {
      for (size_t index = visitor.wantsOnlyYoung() ? chunk.oldCount : 0; index < chunk.size; index++) {
        Version& version = chunk.versions[index];
        if (version.until <= forgottenUntil_) continue;
        visitor.visit(version.base);
        visitValue(visitor, version.location, version.value);
      }
      chunk.oldCount = chunk.size;
    }
  }
}

}  // namespace tamp::stm
