// A sequential buffer ("Compiler and Runtime Support for Efficient Software Transactional Memory", section 3.1): a
// chain of aligned chunks that is appended to by bumping a pointer. Entries never move when it grows, so a position is
// just a pointer, and masking one finds its chunk.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <span>
#include <utility>

namespace tamp::stm {

template <class Entry>
class Log {
 public:
  static constexpr size_t kChunkBytes = size_t{16} * 1024;
  static constexpr size_t kChunkEntries = (kChunkBytes - 32) / sizeof(Entry);

  // Compiled code appends inline while top < limit.
  Entry* top = nullptr;
  Entry* limit = nullptr;
  Entry* bottom = nullptr;

  Log() : current_(newChunk(nullptr)) {
    if (current_ == nullptr) throw std::bad_alloc();
    top = bottom = current_->entries;
    updateLimit();
  }
  ~Log() { freeFrom(chunkOf(bottom)); }
  Log(const Log&) = delete;
  Log& operator=(const Log&) = delete;

  void swap(Log& other) noexcept {
    std::swap(top, other.top);
    std::swap(bottom, other.bottom);
    std::swap(current_, other.current_);
    std::swap(hasRewrittenChunks_, other.hasRewrittenChunks_);
    updateLimit();
    other.updateLimit();
  }

  size_t size() const { return indexOf(top); }
  size_t bytes() const { return size() * sizeof(Entry); }
  bool isEmpty() const { return top == bottom; }
  bool isChunkFull() const { return top == current_->end(); }
  static size_t indexOf(const Entry* position) {
    Chunk* chunk = chunkOf(position);
    return chunk->number * kChunkEntries + (position - chunk->entries);
  }

  // Makes compiled code take its slow path at every append, for as long as that has more to do.
  void divertAppends(bool diverts) {
    diverts_ = diverts;
    updateLimit();
  }

  // Moves on from a full chunk. False if there is no memory for another.
  bool grow() {
    if (current_->next == nullptr) current_->next = newChunk(current_);
    if (current_->next == nullptr) return false;
    moveTo(current_->next->entries);
    return true;
  }

  void append(const Entry& entry) { *top++ = entry; }

  void truncate(Entry* position) { moveTo(position); }

  void clear() {
    top = bottom;
    if (current_->number != 0) [[unlikely]] {
      moveTo(bottom);
      if (current_->next != nullptr) freeFrom(std::exchange(current_->next->next, nullptr));
    }
  }

  // The oldest entry that satisfies the test, or null.
  template <class Test>
  Entry* find(Test test) {
    for (Chunk* chunk = chunkOf(bottom);; chunk = chunk->next) {
      for (Entry& entry : entriesOf(chunk)) {
        if (test(entry)) return &entry;
      }
      if (chunk == current_) return nullptr;
    }
  }

  // Oldest first.
  template <class Action>
  void forEachBetween(Entry* position, const Entry* end, Action action) {
    for (size_t count = indexOf(end) - indexOf(position); count > 0; count--) {
      if (Chunk* chunk = chunkOf(position); position == chunk->end()) position = chunk->next->entries;
      action(*position++);
    }
  }

  template <class Action>
  void forEachFrom(Entry* position, Action action) {
    forEachBetween(position, top, action);
  }

  template <class Action>
  void forEach(Action action) {
    find([&](Entry& entry) {
      action(entry);
      return false;
    });
  }

  template <class Action>
  void forEachNewestFirst(Action action) {
    for (Chunk* chunk = current_; chunk != nullptr; chunk = chunk->previous) {
      std::span entries = entriesOf(chunk);
      for (size_t index = entries.size(); index > 0; index--) action(entries[index - 1]);
    }
  }

  Entry pop() {
    if (top == current_->entries) moveTo(current_->previous->end());
    return *--top;
  }

  // Removes the entries after `position`, newest first.
  template <class Action>
  void popTo(Entry* position, Action action) {
    for (size_t count = size() - indexOf(position); count > 0; count--) action(pop());
    moveTo(position);
  }

  // For a collection. All that survives one is old, so a minor one skips the chunks that were full at an earlier one.
  template <class Action>
  void forEachRoot(bool onlyYoung, Action action) {
    bool looksAtAll = std::exchange(hasRewrittenChunks_, false);
    for (Chunk* chunk = current_; chunk != nullptr; chunk = chunk->previous) {
      if (onlyYoung && chunk->isOld && !looksAtAll) break;
      if (onlyYoung && chunk->isOld) continue;
      for (Entry& entry : entriesOf(chunk)) action(entry);
      chunk->isOld = chunk != current_;
    }
  }

  // Where the entries start that no collection has seen, or a little before.
  Entry* firstYoung() const {
    Chunk* chunk = current_;
    while (chunk->previous != nullptr && !chunk->previous->isOld) chunk = chunk->previous;
    return chunk->entries;
  }

  // The entry may now refer to a young object.
  void noteRewritten(const Entry* entry) { hasRewrittenChunks_ |= std::exchange(chunkOf(entry + 1)->isOld, false); }

  // Drops the entries that `keeps` refuses. `marks` are positions in rising order: they follow the entries, and
  // `atMark` is told as each is passed.
  template <class Test, class AtMark>
  void filter(std::span<Entry** const> marks, Test keeps, AtMark atMark) {
    Entry* kept = bottom;
    size_t index = 0;
    auto passMarks = [&] {
      for (; !marks.empty() && indexOf(*marks.front()) == index; marks = marks.subspan(1)) {
        *marks.front() = kept;
        atMark();
      }
    };
    forEach([&](Entry& entry) {
      passMarks();
      index++;
      if (!keeps(entry)) return;
      if (Chunk* chunk = chunkOf(kept); kept == chunk->end()) kept = chunk->next->entries;
      chunkOf(kept)->isOld = false;
      *kept++ = entry;
    });
    passMarks();
    moveTo(kept);
  }

 private:
  struct Chunk {
    Chunk* previous;
    Chunk* next;
    size_t number;
    bool isOld;
    Entry entries[kChunkEntries];

    Entry* end() { return entries + kChunkEntries; }
  };
  static_assert(sizeof(Chunk) <= kChunkBytes);

  static Chunk* chunkOf(const Entry* position) {
    return reinterpret_cast<Chunk*>((reinterpret_cast<uintptr_t>(position) - 1) & ~(kChunkBytes - 1));
  }

  static Chunk* newChunk(Chunk* previous) {
    auto* chunk = static_cast<Chunk*>(std::aligned_alloc(kChunkBytes, kChunkBytes));
    if (chunk == nullptr) return nullptr;
    chunk->previous = previous;
    chunk->next = nullptr;
    chunk->number = previous == nullptr ? 0 : previous->number + 1;
    chunk->isOld = false;
    return chunk;
  }

  static void freeFrom(Chunk* chunk) {
    while (chunk != nullptr) std::free(std::exchange(chunk, chunk->next));
  }

  std::span<Entry> entriesOf(Chunk* chunk) const { return {chunk->entries, chunk == current_ ? top : chunk->end()}; }

  void moveTo(Entry* position) {
    top = position;
    current_ = chunkOf(position);
    current_->isOld = false;
    updateLimit();
  }

  void updateLimit() { limit = diverts_ ? nullptr : current_->end(); }

  Chunk* current_;
  bool diverts_ = false;
  bool hasRewrittenChunks_ = false;
};

}  // namespace tamp::stm
