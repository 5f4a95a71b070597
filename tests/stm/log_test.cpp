#include "stm/attempt/log.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "sched/random.h"

namespace tamp::stm {
namespace {

using IntLog = Log<uint64_t>;
constexpr size_t kChunk = IntLog::kChunkEntries;

void push(IntLog& log, uint64_t value) {
  if (log.isChunkFull()) {
    ASSERT_TRUE(log.grow());
  }
  log.append(value);
}

std::vector<uint64_t> contents(IntLog& log) {
  std::vector<uint64_t> all;
  log.forEach([&](uint64_t value) { all.push_back(value); });
  return all;
}

size_t rootsSeen(IntLog& log, bool onlyYoung) {
  size_t count = 0;
  log.forEachRoot(onlyYoung, [&](uint64_t /*value*/) { count++; });
  return count;
}

// A log and the vector that it should behave like. Counts favour the edges of chunks.
class Model {
 public:
  explicit Model(uint64_t seed) : random_(seed) {}

  void step() {
    switch (random_.below(8)) {
      case 0: marks_.emplace_back(log_.top, model_.size()); break;
      case 1: popToMark(); break;
      case 2: dropOddValues(); break;
      default: pushSome();
    }
    ASSERT_EQ(log_.size(), model_.size());
    ASSERT_EQ(contents(log_), model_);
    for (auto [position, index] : marks_) ASSERT_EQ(IntLog::indexOf(position), index);
  }

 private:
  void pushSome() {
    size_t count = random_.below(2) == 0 ? kChunk - model_.size() % kChunk : random_.below(kChunk);
    while (count-- > 0) push(log_, model_.emplace_back(random_.below(1000)));
  }

  void popToMark() {
    if (marks_.empty()) return;
    log_.popTo(marks_.back().first, [&](uint64_t value) {
      EXPECT_EQ(value, model_.back());
      model_.pop_back();
    });
    marks_.pop_back();
  }

  void dropOddValues() {
    auto isEven = [](uint64_t value) { return value % 2 == 0; };
    std::vector<uint64_t**> positions;
    for (auto& [position, index] : marks_) {
      positions.push_back(&position);
      index = std::ranges::count_if(std::span(model_).first(index), isEven);
    }
    size_t passed = 0;
    log_.filter(positions, isEven, [&] { passed++; });
    EXPECT_EQ(passed, marks_.size());
    std::erase_if(model_, [&](uint64_t value) { return !isEven(value); });
  }

  sched::Random random_;
  IntLog log_;
  std::vector<uint64_t> model_;
  std::vector<std::pair<uint64_t*, size_t>> marks_;
};

TEST(Log, BehavesLikeAVectorUnderRandomUse) {
  for (uint64_t seed = 0; seed < 20; seed++) {
    Model model(seed);
    for (int step = 0; step < 40; step++) ASSERT_NO_FATAL_FAILURE(model.step()) << "seed " << seed;
  }
}

TEST(Log, MinorCollectionsSkipChunksThatTheyHaveSeenFull) {
  IntLog log;
  push(log, 0);
  uint64_t* early = log.top;
  for (size_t count = 1; count < 3 * kChunk + 5; count++) push(log, count);
  EXPECT_EQ(rootsSeen(log, true), 3 * kChunk + 5);
  EXPECT_EQ(rootsSeen(log, true), 5);
  EXPECT_EQ(rootsSeen(log, false), 3 * kChunk + 5);

  log.truncate(early);
  for (size_t count = 1; count < 2 * kChunk + 1; count++) push(log, count);
  EXPECT_EQ(rootsSeen(log, true), 2 * kChunk + 1) << "chunks that are written again are young again";
}

}  // namespace
}  // namespace tamp::stm
