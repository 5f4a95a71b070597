// How the nursery and the old space's threshold follow a program's behaviour.
#include "gc/moving/policy.h"

#include <gtest/gtest.h>

namespace tamp::gc {
namespace {

constexpr HeapOptions kRoomy{.capacity = 1024 * kMiB};

size_t settledWindow(Policy& policy, size_t survivingPercent, size_t nanosForEachByte = 1) {
  for (int i = 0; i < 10; ++i) {
    size_t window = policy.windowSize(0);
    size_t surviving = window / 100 * survivingPercent;
    policy.noteMinorCollection(window, surviving, std::chrono::nanoseconds(surviving * nanosForEachByte));
  }
  return policy.windowSize(0);
}

TEST(Policy, GrowsTheNurseryOnlyWhilePausesStayShort) {
  Policy policy(kRoomy);
  EXPECT_EQ(settledWindow(policy, 1), 4 * kMiB);
  EXPECT_EQ(settledWindow(policy, 10), 16 * kMiB);
  EXPECT_EQ(settledWindow(policy, 100), 2 * kMiB);
  EXPECT_EQ(settledWindow(policy, 100, 20), 512 * kKiB);
  EXPECT_EQ(settledWindow(policy, 1, 1), 4 * kMiB);
  EXPECT_EQ(settledWindow(policy, 1, 1000), 4 * kMiB) << "a smaller nursery would not shorten these pauses";
  EXPECT_EQ(settledWindow(policy, 0), 4 * kMiB);
}

TEST(Policy, LetsTheOldSpaceDoubleButNotPassTheCap) {
  Policy policy(kRoomy);
  policy.noteFullCollection(100 * kMiB);
  EXPECT_FALSE(policy.wantsFullCollection(200 * kMiB));
  EXPECT_TRUE(policy.wantsFullCollection(201 * kMiB));
  policy.noteFullCollection(900 * kMiB);
  EXPECT_LE(policy.threshold() + policy.windowSize(policy.threshold()), kRoomy.capacity);
}

}  // namespace
}  // namespace tamp::gc
