// What collections keep, move and free.
#include <gtest/gtest.h>

#include "mutator.h"

namespace tamp::gc {
namespace {

constexpr HeapOptions kVerified{.capacity = 64 * kMiB, .verifies = true};
constexpr HeapOptions kStressed{.capacity = 64 * kMiB, .stress = true, .verifies = true};

TEST(Collection, PromotesSurvivorsAndReportsTheirSlots) {
  Mutator vm(kVerified);
  vm.roots[0] = vm.roots[1] = vm.newNode(7);
  vm.newNode(8);
  ASSERT_TRUE(vm.isYoung(vm.roots[0]));
  vm.collect();
  EXPECT_FALSE(vm.isYoung(vm.roots[0]));
  EXPECT_EQ(vm.roots[0], vm.roots[1]);
  EXPECT_EQ(asNode(vm.roots[0])->value, 7);
  EXPECT_EQ(vm.rootsChanged, 2U);
  EXPECT_EQ(vm.heap().statistics().objectsMoved, 1U);
}

TEST(Collection, KeepsTheHeaderThroughBothKindsOfMove) {
  Mutator vm(kVerified);
  vm.roots[0] = vm.newNode();
  vm.roots[1] = vm.newNode();
  *vm.roots[1] = {.classId = kNode, .lock = 3, .hash = 0xCAFE, .record = ~uint64_t{5}};
  vm.collect();
  Object* promoted = vm.roots[1];
  vm.roots[0] = nullptr;
  vm.collectAll();
  EXPECT_LT(vm.roots[1], promoted);
  EXPECT_EQ(vm.roots[1]->lock, 3);
  EXPECT_EQ(vm.roots[1]->hash, 0xCAFEU);
  EXPECT_EQ(vm.roots[1]->record, ~uint64_t{5});
  EXPECT_EQ(vm.heap().usedBytes(), sizeof(Node));
}

TEST(Collection, IgnoresObjectsOutsideTheHeap) {
  Mutator vm(kStressed);
  Node outside{};
  outside.classId = 999;
  vm.roots[0] = &outside;
  vm.roots[1] = vm.newNode();
  vm.collect();
  vm.store(asNode(vm.roots[1])->right, &outside);
  vm.collectAll();
  EXPECT_FALSE(vm.heap().contains(&outside));
  EXPECT_EQ(vm.roots[0], &outside);
  EXPECT_EQ(asNode(vm.roots[1])->right, &outside);
}

TEST(Collection, ScansOnlyTheDirtyCardsOfAHugeArray) {
  constexpr size_t kLength = 1'000'000;
  Mutator vm({.capacity = 64 * kMiB});
  vm.roots[0] = vm.newArray(kReferences, kLength);
  ASSERT_FALSE(vm.isYoung(vm.roots[0]));
  Object** elements = elementsOf(vm.roots[0]);
  const std::array<size_t, 5> stored{0, 60, 61, kLength / 2, kLength - 1};  // 60 ends a card, and 61 starts one.
  for (size_t index : stored) vm.store(elements[index], vm.newNode(static_cast<int64_t>(index)));
  Object* unannounced = elements[kLength / 4] = vm.newNode();
  vm.collect();
  for (size_t index : stored) {
    EXPECT_FALSE(vm.isYoung(elements[index]));
    EXPECT_EQ(asNode(elements[index])->value, static_cast<int64_t>(index));
  }
  EXPECT_EQ(elements[kLength / 4], unannounced);
}

TEST(Collection, MarksAListOfMillions) {
  constexpr int64_t kLength = 2'000'000;
  Mutator vm({.capacity = 256 * kMiB});
  for (int64_t i = 0; i < kLength; ++i) ASSERT_TRUE(vm.push(0, i));
  vm.collectAll();
  EXPECT_EQ(countdownLength(vm.roots[0]), kLength);
  EXPECT_EQ(vm.heap().usedBytes(), kLength * sizeof(Node));
}

TEST(Stress, MovesEveryObjectAndPoisonsWhatItLeaves) {
  Mutator vm(kStressed);
  vm.roots[0] = vm.newNode(1);
  for (int i = 0; i < 5; ++i) {
    Object* before = vm.roots[0];
    vm.collect();
    EXPECT_NE(vm.roots[0], before);
    EXPECT_EQ(asNode(vm.roots[0])->value, 1);
    EXPECT_EQ(before->lock, kPoison);
  }
}

TEST(Stress, CollectsEveryFewKibibytes) {
  Mutator vm(kStressed);
  for (size_t bytes = 0; bytes < kMiB; bytes += sizeof(Node)) vm.newNode();
  EXPECT_GE(vm.collections(), kMiB / (8 * kKiB));
}

TEST(Stress, SpacesOutFullCollectionsOfALargeHeap) {
  Mutator vm(kStressed);
  vm.roots[0] = vm.newArray(kBytes, kMiB);
  int moves = 0;
  for (int i = 0; i < 100; ++i) {
    Object* before = vm.roots[0];
    vm.collect();
    moves += vm.roots[0] != before;
  }
  EXPECT_GE(moves, 2);
  EXPECT_LE(moves, 20);
}

TEST(VerifierDeathTest, CatchesAMissingBarrier) {
  Mutator vm(kVerified);
  vm.roots[0] = vm.newNode();
  vm.collect();
  asNode(vm.roots[0])->left = vm.newNode();
  EXPECT_DEATH(vm.collect(), "offset 16 .* card is clean");
}

TEST(VerifierDeathTest, CatchesARootThatWasNotReported) {
  Mutator vm(kStressed);
  Object* hidden = vm.newNode();
  vm.collect();
  vm.roots[0] = hidden;
  EXPECT_DEATH(vm.collect(), "root .* no live object");
}

TEST(VerifierDeathTest, CatchesAFieldThatPointsIntoAnObject) {
  Mutator vm(kVerified);
  vm.roots[0] = vm.newNode();
  vm.collect();
  vm.store(asNode(vm.roots[0])->right, &vm.roots[0]->at<Object>(8));
  EXPECT_DEATH(vm.collect(), "offset 32 .* no live object");
}

}  // namespace
}  // namespace tamp::gc
