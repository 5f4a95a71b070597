// Buffers, the cap, and what a heap costs in resident memory.
#include <gtest/gtest.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstring>
#include <system_error>
#include <thread>

#include "mutator.h"

namespace tamp::gc {
namespace {

size_t residentBytes(Object* start, size_t bytes) {
  std::vector<unsigned char> pages(bytes / kPageSize);
  auto firstPage = reinterpret_cast<uintptr_t>(start) / kPageSize * kPageSize;
  EXPECT_EQ(mincore(reinterpret_cast<void*>(firstPage), pages.size() * kPageSize, pages.data()), 0);
  return kPageSize * std::ranges::count_if(pages, [](unsigned char page) { return page & 1; });
}

int64_t fillWithList(Mutator& vm) {
  int64_t length = 0;
  while (vm.push(0, length)) ++length;
  return length;
}

TEST(Allocation, ZeroesMemoryThatWasUsedBefore) {
  for (bool stress : {false, true}) {
    Mutator vm({.capacity = 4 * kMiB, .stress = stress});
    for (size_t round = 0; round < 120; ++round) {
      size_t length = std::array{size_t{100}, 50 * kKiB, 300 * kKiB}[round % 3] + round;
      uint8_t* bytes = bytesOf(vm.newArray(kBytes, length));
      ASSERT_EQ(std::memcmp(bytes, std::vector<uint8_t>(length).data(), length), 0) << "round " << round;
      std::memset(bytes, 0xFF, length);
    }
    EXPECT_GT(vm.collections(), 2U);
  }
}

TEST(Allocation, GivesAThousandThreadsABufferWithoutCollecting) {
  Mutator vm({.capacity = 64 * kMiB});
  for (int thread = 0; thread < 1000; ++thread) {
    AllocationBuffer buffer;
    ASSERT_NE(vm.heap().allocate(buffer, sizeof(Node), vm.shape(kNode)), nullptr);
    ASSERT_NE(buffer.tryAllocate(sizeof(Node)), nullptr);
  }
}

TEST(Allocation, NeverGivesTwoThreadsTheSameMemory) {
  Mutator vm({.capacity = 64 * kMiB});
  std::array<std::vector<Object*>, 4> taken;
  auto takeAll = [&](std::vector<Object*>& objects, size_t bytes) {
    AllocationBuffer buffer;
    while (Object* object = vm.heap().allocate(buffer, bytes, vm.shape(kBytes))) objects.push_back(object);
  };
  {
    std::vector<std::jthread> threads;
    for (size_t i = 0; i < taken.size(); ++i) threads.emplace_back(takeAll, std::ref(taken[i]), i % 2 ? 64 : kMiB);
  }
  std::vector<Object*> all;
  for (const auto& objects : taken) all.insert(all.end(), objects.begin(), objects.end());
  std::ranges::sort(all);
  EXPECT_GT(all.size(), 1000U);
  EXPECT_EQ(std::ranges::adjacent_find(all), all.end());
}

// So that the nursery's size, and with it the number of collections, does not depend on the clock.
constexpr std::chrono::hours kAnyPause{1};

class Exhaustion : public testing::TestWithParam<HeapOptions> {};

TEST_P(Exhaustion, ComesOnlyWhenLiveDataNearlyFillsTheCap) {
  Mutator vm(GetParam());
  int64_t length = fillWithList(vm);
  EXPECT_GT(length * sizeof(Node), GetParam().capacity / 100 * 95);
  EXPECT_LE(vm.heap().usedBytes(), GetParam().capacity);
  EXPECT_EQ(countdownLength(vm.roots[0]), length);
  if (!GetParam().stress) {
    EXPECT_LT(vm.collections(), 20U);
  }
}

TEST_P(Exhaustion, LeavesRoomToHandleTheErrorAndThenRecovers) {
  Mutator vm(GetParam());
  int64_t length = fillWithList(vm);
  for (int i = 0; i < 20; ++i) ASSERT_NE(vm.newNode(), nullptr);
  vm.roots[0] = nullptr;
  EXPECT_GT(fillWithList(vm), length / 100 * 98);
}

TEST_P(Exhaustion, AdmitsOneArrayOfNearlyTheWholeCap) {
  Mutator vm(GetParam());
  size_t most = GetParam().capacity / 100 * 95;
  ASSERT_NE(vm.newArray(kBytes, most), nullptr);
  vm.roots[0] = vm.newArray(kBytes, most);
  EXPECT_NE(vm.roots[0], nullptr);
  EXPECT_EQ(vm.newArray(kBytes, most), nullptr);
  EXPECT_NE(vm.newNode(), nullptr);
}

INSTANTIATE_TEST_SUITE_P(Heaps, Exhaustion,
                         testing::Values(HeapOptions{.capacity = kMiB, .verifies = true},
                                         HeapOptions{.capacity = kMiB + 13, .stress = true},
                                         HeapOptions{.capacity = 20 * kMiB, .pauseBudget = kAnyPause}),
                         [](const auto& heap) {
                           return std::to_string(heap.param.capacity) + (heap.param.stress ? "Stressed" : "");
                         });

TEST(Allocation, RefusesMoreThanTheCapWithoutCollecting) {
  Mutator vm({.capacity = kMiB});
  EXPECT_EQ(vm.newArray(kReferences, INT32_MAX), nullptr);
  EXPECT_EQ(vm.collections(), 0U);
}

TEST(Memory, HoldsManyHugeHeapsThatCostOnlyWhatTheyTouch) {
  std::vector<std::unique_ptr<Mutator>> vms;
  for (int i = 0; i < 100; ++i) {
    Mutator& vm = *vms.emplace_back(std::make_unique<Mutator>(HeapOptions{.capacity = 32 * kKiB * kMiB}));
    ASSERT_LE(residentBytes(vm.newNode(), 4 * kMiB), 2 * kPageSize);
  }
}

TEST(Memory, GoesBackToTheSystemWhenItsObjectsDie) {
  constexpr size_t kBytesUsed = 64 * kMiB;
  Mutator vm({.capacity = 256 * kMiB});
  Array* array = vm.newArray(kBytes, kBytesUsed);
  EXPECT_LT(residentBytes(array, kBytesUsed), kBytesUsed / 8);
  std::memset(bytesOf(array), 1, kBytesUsed);
  vm.collectAll();
  EXPECT_LT(residentBytes(array, kBytesUsed), kBytesUsed / 3);
}

TEST(Memory, ThatCannotBeReservedIsAnError) {
  EXPECT_THROW(Mutator({.capacity = size_t{1} << 47}), std::system_error);
  EXPECT_THROW(Mutator({.capacity = SIZE_MAX}), std::system_error);
}

}  // namespace
}  // namespace tamp::gc
