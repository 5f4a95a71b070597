// Mutates a heap and a plain model of it in step, and checks that the two graphs stay the same.
#include <gtest/gtest.h>

#include <cstring>
#include <random>
#include <span>
#include <tuple>

#include "mutator.h"

namespace tamp::gc {
namespace {

// An object's identity, kept in its hash and mixed into its record and contents.
using Id = uint32_t;
constexpr Id kNull = 0;

Id idOf(const Object* object) { return object ? object->hash : kNull; }
uint64_t recordFor(Id id) { return id * uint64_t{0x9E3779B97F4A7C15}; }

size_t slotCount(Object* object) {
  if (object->classId == kReferences) return static_cast<Array*>(object)->length;
  return object->classId == kNode ? 2 : 0;
}

Object*& slotOf(Object* object, size_t index) {
  if (object->classId == kReferences) return elementsOf(object)[index];
  return index == 0 ? asNode(object)->left : asNode(object)->right;
}

std::span<uint8_t> payloadOf(Object* object) {
  if (object->classId == kBytes) return {bytesOf(object), static_cast<size_t>(static_cast<Array*>(object)->length)};
  if (object->classId == kNode) return {reinterpret_cast<uint8_t*>(&asNode(object)->value), sizeof(int64_t)};
  return {};
}

class ModelledHeap {
 public:
  ModelledHeap(const HeapOptions& options, unsigned seed) : vm_(options), random_(seed) {
    vm_.roots.resize(kRoots);
    rootIds_.resize(kRoots);
  }

  void step() {
    size_t choice = below(1000);
    if (choice < 500) {
      link(create());
    } else if (choice < 900) {
      link(pick());
    } else if (choice < 940) {
      link(nullptr);
    } else if (choice < 998) {
      setRoot(below(kRoots), pick());
    } else if (choice == 998) {
      vm_.collect();
    } else {
      vm_.collectAll();
    }
  }

  // Returns the bytes that are reachable.
  size_t expectSameGraph() {
    std::vector<Object*> seen(edges_.size());
    std::vector<std::pair<Object*, Id>> pending;
    for (size_t i = 0; i < kRoots; ++i) pending.emplace_back(vm_.roots[i], rootIds_[i]);
    size_t bytes = 0;
    while (!pending.empty() && !testing::Test::HasFailure()) {
      auto [object, id] = pending.back();
      pending.pop_back();
      EXPECT_EQ(idOf(object), id);
      if (!object || idOf(object) != id || seen[id] == object) continue;
      EXPECT_EQ(seen[id], nullptr) << "two copies of one object";
      seen[id] = object;
      expectIntact(object, id);
      bytes += vm_.shape(object->classId).sizeOf(object);
      for (size_t i = 0; i < edges_[id].size(); ++i) {
        if (slotOf(object, i) || edges_[id][i] != kNull) pending.emplace_back(slotOf(object, i), edges_[id][i]);
      }
    }
    return bytes;
  }

  Mutator& vm() { return vm_; }

 private:
  static constexpr size_t kRoots = 64;

  size_t below(size_t limit) { return random_() % limit; }

  // Mostly small, often over a card, and now and then large enough to be born old.
  size_t randomLength() {
    size_t choice = below(200);
    return below(choice == 0 ? 20'000 : choice < 30 ? 200 : 8);
  }

  // Null if the heap is exhausted, which the graph must survive too.
  Object* create() {
    size_t kind = below(4);
    Object* object =
        kind < 2 ? static_cast<Object*>(vm_.newNode()) : vm_.newArray(kind == 2 ? kReferences : kBytes, randomLength());
    if (!object) return nullptr;
    object->hash = static_cast<Id>(edges_.size());
    object->lock = static_cast<uint8_t>(object->hash);
    object->record = recordFor(object->hash);
    for (uint8_t& byte : payloadOf(object)) byte = object->lock;
    edges_.emplace_back(slotCount(object));
    return object;
  }

  void expectIntact(Object* object, Id id) const {
    EXPECT_EQ(object->record, recordFor(id));
    EXPECT_EQ(object->lock, static_cast<uint8_t>(id));
    EXPECT_EQ(slotCount(object), edges_[id].size());
    std::span<uint8_t> payload = payloadOf(object);
    EXPECT_EQ(static_cast<size_t>(std::count(payload.begin(), payload.end(), object->lock)), payload.size());
  }

  // The end of a short random walk from a root.
  Object* pick() {
    Object* object = vm_.roots[below(kRoots)];
    for (size_t steps = below(8); steps > 0 && object && slotCount(object) > 0; --steps) {
      if (Object* next = slotOf(object, below(slotCount(object)))) object = next;
    }
    return object;
  }

  void link(Object* target) {
    Object* holder = pick();
    if (!holder || slotCount(holder) == 0) {
      if (target && slotCount(target) > 0) setRoot(below(kRoots), target);
      return;
    }
    size_t index = below(slotCount(holder));
    vm_.store(slotOf(holder, index), target);
    edges_[idOf(holder)][index] = idOf(target);
  }

  void setRoot(size_t index, Object* object) {
    vm_.roots[index] = object;
    rootIds_[index] = idOf(object);
  }

  Mutator vm_;
  std::mt19937 random_;
  std::vector<Id> rootIds_;
  std::vector<std::vector<Id>> edges_{1};  // By id; the first stands for null.
};

class RandomGraph : public testing::TestWithParam<std::tuple<bool, unsigned>> {};

TEST_P(RandomGraph, MatchesItsModel) {
  auto [stress, seed] = GetParam();
  ModelledHeap heap({.capacity = seed % 2 ? kMiB : 32 * kMiB, .stress = stress, .verifies = seed > 2}, seed);
  for (int round = 0; round < 30 && !HasFailure(); ++round) {
    for (int i = 0; i < 1000; ++i) heap.step();
    heap.expectSameGraph();
  }
  heap.vm().collectAll();
  EXPECT_EQ(heap.expectSameGraph(), heap.vm().heap().usedBytes());
  EXPECT_GT(heap.vm().heap().statistics().objectsMoved, 1000U);
}

INSTANTIATE_TEST_SUITE_P(StressAndSeed, RandomGraph, testing::Combine(testing::Bool(), testing::Range(1U, 7U)));

}  // namespace
}  // namespace tamp::gc
