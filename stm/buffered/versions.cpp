#include "stm/buffered/versions.h"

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

Version* Versions::add(VersionLog& log, const Version& version, size_t mostChunks) {
  if (log.empty() || log.back()->size == VersionChunk::kCapacity) makeRoom(log, mostChunks);
  Version& added = log.back()->versions[log.back()->size++];
  added.assign(version);
  return &added;
}

void Versions::makeRoom(VersionLog& log, size_t mostChunks) {
  uint64_t oldest = runtime_.writers.oldestSnapshot(runtime_.clock);
  std::unique_ptr<VersionChunk> chunk;
  for (; !log.empty() && log.front()->until() <= oldest; log.pop_front()) chunk = std::move(log.front());
  if (log.size() >= mostChunks) {
    chunk = std::move(log.front());
    log.pop_front();
    for (uint64_t seen = horizon; seen < chunk->until() && !horizon.compare_exchange_weak(seen, chunk->until());) {
    }
  }
  if (!chunk) chunk = std::make_unique_for_overwrite<VersionChunk>();
  chunk->size = chunk->oldCount = 0;
  log.push_back(std::move(chunk));
}

// An idle thread's chunks go here, since it will not make room itself.
void Versions::visitRoots(gc::RootVisitor& visitor) {
  std::scoped_lock lock(mutex_);
  forgottenUntil_ = std::max(forgottenUntil_, runtime_.writers.oldestSnapshot(runtime_.clock));
  for (auto& [id, log] : logs_) {
    while (log.size() > 1 && log.front()->until() <= forgottenUntil_) log.pop_front();
    for (const std::unique_ptr<VersionChunk>& chunk : log) {
      for (size_t index = visitor.wantsOnlyYoung() ? chunk->oldCount : 0; index < chunk->size; index++) {
        Version& version = chunk->versions[index];
        if (version.until <= forgottenUntil_) continue;
        visitor.visit(version.base);
        visitValue(visitor, version.location, version.value);
      }
      chunk->oldCount = chunk->size;
    }
  }
}

}  // namespace tamp::stm
