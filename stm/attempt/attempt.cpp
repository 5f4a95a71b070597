#include "stm/attempt/attempt.h"

#include <algorithm>
#include <cstring>

#include "stm/fault.h"

namespace tamp::stm {
namespace {

// An entry is needless if its block made the object. So is one whose old value its block made: the block must have put
// that there itself, and so has an earlier entry for the location.
bool isNeedless(const UndoEntry& entry, uint64_t unloggedFrom) {
  if (entry.isNote()) return false;
  auto* old = entry.location.width() == Width::Reference ? reinterpret_cast<Object*>(entry.value) : nullptr;
  return BirthTags::wasMadeSince(unloggedFrom, entry.base) ||
         (old != nullptr && BirthTags::wasMadeSince(unloggedFrom, old));
}

}  // namespace

void AttemptState::publish() {
  tags.publish();
  for (Memento* block = innermost; block != nullptr; block = block->parent) block->parentUnloggedFrom = tags.next;
}

void AttemptState::markIrrevocableAct() {
  for (Memento* block = innermost; block != nullptr; block = block->parent) {
    if ((std::exchange(block->flags, block->flags | Memento::kHasActedIrrevocably) & Memento::kHasActedIrrevocably) !=
        0)
      return;
  }
}

void Attempt::takeOver(Attempt& other) {
  Epoch* ownEpoch = epoch;
  const BirthTags ownTags = tags;
  // An assignment of this size compiles to `rep movs`, which is slow to start.
  static_assert(std::is_trivially_copyable_v<AttemptState>);
  std::memmove(static_cast<AttemptState*>(this), static_cast<AttemptState*>(&other), sizeof(AttemptState));
  other.epoch = ownEpoch;
  other.tags = ownTags;
  reads.swap(other.reads);
  writes.swap(other.writes);
  undos.swap(other.undos);
  watches.swap(other.watches);
}

// Each block judges the entries between its own mark and that of the next block within it.
void Attempt::pruneUndos() {
  using Undos = Log<UndoEntry>;
  if (lifecycle.ownPhase() != Phase::Running) return;
  UndoEntry* young = undos.firstYoung();
  UndoEntry* end = undos.top;
  uint64_t unloggedFrom = tags.unloggedFrom;
  for (Memento* block = innermost; block != nullptr && Undos::indexOf(end) > Undos::indexOf(young);
       block = block->parent) {
    UndoEntry* start = std::ranges::max(undoMarkOf(*block), young, {}, Undos::indexOf);
    undos.forEachBetween(start, end, [&](UndoEntry& entry) {
      if (isNeedless(entry, unloggedFrom)) entry = {nullptr, kSpentNote, 0};
    });
    end = start;
    if (block->parent != nullptr) unloggedFrom = block->parentUnloggedFrom;
  }
}

uint64_t Attempt::visitRoots(gc::RootVisitor& visitor) {
  uint64_t changed = 0;
  auto visit = [&](Object*& slot) { changed += visitor.visit(slot) ? 1 : 0; };
  const bool onlyYoung = visitor.wantsOnlyYoung();
  reads.forEachRoot(onlyYoung, [&](ReadEntry& entry) { visit(entry.holder); });
  writes.forEachRoot(onlyYoung, visit);
  undos.forEachRoot(onlyYoung, [&](UndoEntry& entry) {
    visit(entry.base);
    if (!TAMP_PLANTED(SkipsLogRoots)) changed += visitValue(visitor, entry.location, entry.value) ? 1 : 0;
  });
  for (Watch& watch : watches) visit(watch.record.holder);
  return changed;
}

}  // namespace tamp::stm
