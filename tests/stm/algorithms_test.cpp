// What sets the buffering algorithms apart, with their transactions interleaved by hand.
#include <gtest/gtest.h>

#include <set>

#include "fake_host.h"
#include "stm/algorithms/buffered/versions.h"
#include "stm/quiescence/quiescence.h"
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
  explicit Actor(Runtime& runtime) : transaction_(runtime, host_, runtime.epochs.takeId().value_or(0)) {}

  Actor& begin() {
    if (transaction_.lifecycle.phase() == Phase::Waiting) transaction_.cancelResumption();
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

// Tells the test of each step, and is otherwise the real scheduler.
class SteppingScheduler final : public sched::Scheduler {
 public:
  explicit SteppingScheduler(std::unique_ptr<Scheduler> real = sched::makeRealScheduler())
      : Scheduler(real->tuning, real->fences, true), real_(std::move(real)) {}

  Time now() override { return real_->now(); }
  Duration timeSince1970() override { return real_->timeSince1970(); }
  std::optional<ThreadHandle> spawn(size_t /*stackBytes*/, std::function<void()> /*body*/) override { return {}; }
  void join(ThreadHandle /*thread*/) override {}
  void yield() override {}

  std::function<void()> atStep;

 private:
  void sleep(sched::Parker& /*parker*/, sched::Reason /*reason*/, Time /*deadline*/) override {}
  void rouse(sched::Parker& /*parker*/) override {}
  void considerSwitching() override {
    if (atStep) atStep();
  }

  std::unique_ptr<Scheduler> real_;
};

struct World {
  explicit World(const Options& options) : runtime(options, *heap, scheduler) {}

  SteppingScheduler scheduler;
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

    VersionLog& log = static_cast<Versions&>(*world.runtime.shared).logOf(world.writer->id());
    EXPECT_GT(log.chunks.size(), 90);
    writeMany();
    EXPECT_EQ(log.chunks.size(), 1);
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

// Runs a thousand other commits, and returns the value that they started from.
uint64_t commitBesideHaltedOne(World& world) {
  const uint64_t start = world.reader.begin().read(&world.x).value_or(1);
  EXPECT_TRUE(world.reader.commit());
  for (uint64_t count = start; count < start + 1000; count++) {
    Actor& other = world.reader.begin();
    EXPECT_EQ(other.read(&world.x), count);
    EXPECT_EQ(other.read(&world.y), count);
    EXPECT_EQ(other.read(&world.x, kSecond), start == 0 ? 0 : 7);
    EXPECT_TRUE(other.write(&world.x, count + 1).write(&world.y, count + 1).commit());
  }
  EXPECT_FALSE(settle(*world.reader.operator->())) << "plain code must wait for the halted thread's stores";
  return start;
}

// From its last claim, through its decision, to its last store to the heap.
TEST(Wstm, ACommitHaltedAtAnyStepStopsNoOtherTransaction) {
  std::set<uint64_t> starts;
  for (int haltsAt = 0;; haltsAt++) {
    World world({.kind = Kind::Wstm});
    auto isClaimed = [&](Cell& cell) { return world.runtime.recordOf(&cell, kFirst, 0).owner() != 0; };
    std::optional<uint64_t> start;
    int step = 0;
    world.scheduler.atStep = [&] {
      if (isClaimed(world.x) && isClaimed(world.y) && step++ == haltsAt) start = commitBesideHaltedOne(world);
    };
    const bool hasCommitted =
        world.writer.begin().write(&world.x, 100).write(&world.x, 7, kSecond).write(&world.y, 100).commit();
    if (!start) break;
    starts.insert(*start);
    EXPECT_EQ(hasCommitted, start != 0);
    EXPECT_EQ(std::tuple(world.x.first, world.x.second, world.y.first),
              std::tuple(*start + 1000, start == 0 ? 0 : 7, *start + 1000));
    EXPECT_FALSE(world.reader->algorithm->hasLateStores());
  }
  EXPECT_EQ(starts, (std::set<uint64_t>{0, 100})) << "it was halted both before and after its decision";
}

}  // namespace
}  // namespace tamp::stm
