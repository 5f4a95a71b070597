// What sets the buffering algorithms apart, with their transactions interleaved by hand.
#include <gtest/gtest.h>

#include <future>

#include "fake_host.h"
#include "stm/buffered/versions.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

constexpr Location kFirst = Location::of(sizeof(Object), Width::Eight);
constexpr Location kSecond = Location::of(sizeof(Object) + 8, Width::Eight);

// Outside the heap. Its two fields share a record, unless that is in place.
struct Cell : Object {
  explicit Cell(uint32_t number) : Object{.hash = number * 1001} {}

  uint64_t first = 0;
  uint64_t second = 0;
  uint64_t slots[4]{};
};

class Actor {
 public:
  explicit Actor(Runtime& runtime) : transaction_(runtime, host_, runtime.writers.join().value_or(0)) {}

  Actor& begin() {
    transaction_.begin(memento_, false);
    return *this;
  }

  // Nothing if it has rolled back.
  std::optional<uint64_t> read(Object* cell, Location location = kFirst) {
    uint64_t bits = 0;
    return transaction_.algorithm->load(placeOf(cell, location), bits) == Outcome::Done ? std::optional(bits)
                                                                                        : std::nullopt;
  }

  Actor& write(Object* cell, uint64_t value, Location location = kFirst) {
    EXPECT_EQ(transaction_.algorithm->store(placeOf(cell, location), value), Outcome::Done);
    return *this;
  }

  bool commit() {
    if (!transaction_.prepareCommit()) return false;
    transaction_.completeCommit();
    return true;
  }

  Transaction* operator->() { return &transaction_; }

 private:
  Place placeOf(Object* const& cell, Location location) const {
    Placement slot = offsetof(Cell, slots) + (location == kFirst ? 0 : 16);
    return {cell, location, transaction_.runtime.options.isInPlace ? slot : 0};
  }

  FakeHost host_;
  Transaction transaction_;
  Memento memento_{};
};

struct World {
  explicit World(Options options) : runtime(std::move(options), *heap) {}

  std::unique_ptr<gc::Heap> heap = gc::makeMovingHeap({.capacity = 1 << 20}, nullptr);
  Runtime runtime;
  Cell x{1}, y{2};
  Actor reader{runtime}, writer{runtime};
};

TEST(Algorithms, KeepStoresToThemselvesAndRefuseLostUpdates) {
  for (Kind kind : {Kind::Tl2, Kind::Lsa, Kind::Wstm, Kind::Jvstm, Kind::Mvstm}) {
    World world({.kind = kind, .isInPlace = kind == Kind::Mvstm});
    EXPECT_EQ(world.reader.begin().read(&world.x), 0);
    EXPECT_EQ(world.reader.write(&world.x, 1).read(&world.x), 1);
    EXPECT_EQ(world.x.first, 0);
    EXPECT_TRUE(world.writer.begin().write(&world.x, 2).commit());
    EXPECT_FALSE(world.reader.commit());
    EXPECT_EQ(world.x.first, 2);
  }
}

TEST(Algorithms, LsaExtendsASnapshotThatTl2GivesUp) {
  for (Kind kind : {Kind::Tl2, Kind::Lsa}) {
    World world({.kind = kind});
    world.reader.begin().read(&world.x);
    world.writer.begin().write(&world.y, 5).commit();
    EXPECT_EQ(world.reader.read(&world.y), kind == Kind::Lsa ? std::optional<uint64_t>(5) : std::nullopt);
  }
  World world({.kind = Kind::Lsa});
  world.reader.begin().read(&world.x);
  world.writer.begin().write(&world.x, 5).write(&world.y, 5).commit();
  EXPECT_EQ(world.reader.read(&world.y), std::nullopt);
}

TEST(Algorithms, JvstmReadsThePastAndThenLetsItGo) {
  for (bool isInPlace : {false, true}) {
    World world({.kind = Kind::Jvstm, .isInPlace = isInPlace});
    auto writeMany = [&] {
      for (uint64_t value = 10; value < 50000; value++)
        world.writer.begin().write(&world.x, value, value % 2 == 0 ? kFirst : kSecond).commit();
    };
    world.writer.begin().write(&world.x, 1).write(&world.x, 2, kSecond).commit();
    world.reader.begin();
    writeMany();
    EXPECT_EQ(world.x.first, 49998);
    EXPECT_EQ(world.reader.read(&world.x), 1);
    EXPECT_EQ(world.reader.read(&world.x, kSecond), 2);
    EXPECT_TRUE(world.reader.commit());

    VersionLog& log = world.runtime.shared<Versions>().logOf(static_cast<OwnerId>(world.writer->self));
    EXPECT_GT(log.size(), 90);
    writeMany();
    EXPECT_EQ(log.size(), 1);
  }
}

TEST(Algorithms, MvstmDropsTheOlderHalfOfAFullList) {
  for (uint64_t commits : {16, 17}) {
    World world({.kind = Kind::Mvstm, .isInPlace = true});
    world.reader.begin();
    for (uint64_t value = 1; value <= commits; value++) world.writer.begin().write(&world.x, value).commit();
    EXPECT_EQ(world.reader.read(&world.x), commits == 16 ? std::optional<uint64_t>(0) : std::nullopt);
  }
}

TEST(Algorithms, MvstmNeverReadsAVersionWhoseRoomWasReused) {
  World world({.kind = Kind::Mvstm, .isInPlace = true});
  world.reader.begin();
  world.writer.begin().write(&world.x, 1).commit();
  for (uint64_t value = 0; value < 50000; value++) world.writer.begin().write(&world.y, value).commit();
  EXPECT_EQ(world.reader.read(&world.x), std::nullopt);
}

// The steps are: all acquired, in the read phase, committed, and about to store to the heap.
class HaltedCommit : public testing::TestWithParam<int> {};
INSTANTIATE_TEST_SUITE_P(Wstm, HaltedCommit, testing::Range(0, 4));

TEST_P(HaltedCommit, StopsNoOtherTransaction) {
  std::promise<void> halted;
  std::promise<void> resumed;
  std::atomic<bool> hasHalted = false;
  World world({.kind = Kind::Wstm, .onCommitStep = [&](int step) {
                 if (step != GetParam() || hasHalted.exchange(true)) return;
                 halted.set_value();
                 resumed.get_future().wait();
               }});
  std::future<bool> slow = std::async(std::launch::async, [&] {
    return world.writer.begin().write(&world.x, 100).write(&world.x, 7, kSecond).write(&world.y, 100).commit();
  });
  halted.get_future().wait();

  const uint64_t start = GetParam() >= 2 ? 100 : 0;
  for (uint64_t count = start; count < start + 1000; count++) {
    Actor& other = world.reader.begin();
    EXPECT_EQ(other.read(&world.x), count);
    EXPECT_EQ(other.read(&world.y), count);
    EXPECT_EQ(other.read(&world.x, kSecond), start == 0 ? 0 : 7);
    EXPECT_TRUE(other.write(&world.x, count + 1).write(&world.y, count + 1).commit());
  }
  EXPECT_FALSE(world.reader->settle()) << "plain code must wait for the halted thread's stores";

  resumed.set_value();
  EXPECT_EQ(slow.get(), start != 0);
  EXPECT_EQ(std::tuple(world.x.first, world.x.second, world.y.first),
            std::tuple(start + 1000, start == 0 ? 0 : 7, start + 1000));
  EXPECT_EQ(world.runtime.lateWriteBacks, 0);
}

}  // namespace
}  // namespace tamp::stm
