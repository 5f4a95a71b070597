// Interleaves two transactions by hand on one thread, so that each conflict happens exactly where the test says.
#include "stm/transaction.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "fake_host.h"
#include "stm/quiescence/quiescence.h"
#include "stm/runtime.h"

namespace tamp::stm {
namespace {

constexpr Location kNumber = Location::of(sizeof(Object), Width::Eight);
constexpr Location kLink = Location::of(sizeof(Object) + 8, Width::Reference);

class TransactionTest : public testing::Test, public gc::RootSource {
 public:
  void visitRoots(gc::RootVisitor& visitor) override {
    for (Object** root : {&x, &y}) visitor.visit(*root);
    first.visitRoots(visitor);
    second.visitRoots(visitor);
  }

  Object* make(uint64_t number) {
    Object* object = buffer.tryAllocate(shape.instanceSize);
    if (object == nullptr) object = heap->allocate(buffer, shape.instanceSize, shape);
    object->classId = 1;
    kNumber.store(object, number);
    return object;
  }

  void collect() {
    buffer = {};
    heap->collectAll(*this);
  }

  static Outcome openForRead(Transaction& transaction, Object* object) {
    return transaction.algorithm->openRecord(object, object, false);
  }

  static uint64_t read(Transaction& transaction, Object* object) {
    EXPECT_EQ(openForRead(transaction, object), Outcome::Done);
    return kNumber.load(object);
  }

  static void write(Transaction& transaction, Object* object, uint64_t value, Location location = kNumber) {
    ASSERT_EQ(transaction.algorithm->own(object), Outcome::Done);
    ASSERT_EQ(transaction.logUndo(object, location), Outcome::Done);
    location.store(object, value);
  }

  static bool commit(Transaction& transaction) {
    if (transaction.tryCommitQuickly()) return true;
    if (!transaction.prepareCommit()) return false;
    transaction.completeCommit();
    return true;
  }

  void commitInSecond(Object* object, uint64_t value) {
    Memento memento{};
    second.begin(memento, false);
    write(second, object, value);
    ASSERT_TRUE(commit(second));
  }

  gc::Shape shape{.instanceSize = 32, .referenceOffsets = {kLink.offset()}};
  std::array<const gc::Shape*, 2> shapes{nullptr, &shape};
  std::unique_ptr<gc::Heap> heap =
      gc::makeMovingHeap({.capacity = 16 << 20, .stress = true, .verifies = true}, shapes.data());
  gc::AllocationBuffer buffer;
  std::unique_ptr<sched::Scheduler> scheduler = sched::makeRealScheduler();
  Runtime runtime{{.logBytes = 3 << 20}, *heap, *scheduler};
  FakeHost firstHost;
  FakeHost secondHost;
  Transaction first{runtime, firstHost, runtime.epochs.takeId().value_or(0)};
  Transaction second{runtime, secondHost, runtime.epochs.takeId().value_or(0)};
  Object* x = make(1);
  Object* y = make(2);
  Memento outer{};
  Memento inner{};
};

TEST_F(TransactionTest, AStaleReadFailsTheCommitAndUndoesItsStores) {
  first.begin(outer, false);
  write(first, y, read(first, x) + 10);
  commitInSecond(x, 5);
  EXPECT_FALSE(commit(first));
  EXPECT_EQ(kNumber.load(y), 2);
  EXPECT_EQ(first.rollback.block, &outer);
  EXPECT_EQ(ownerOf(y->record), 0);
}

TEST_F(TransactionTest, ReadingAndThenWritingOneObjectIsNoConflict) {
  first.begin(outer, false);
  write(first, x, read(first, x) + 1);
  EXPECT_TRUE(commit(first));
  EXPECT_EQ(kNumber.load(x), 2);
}

TEST_F(TransactionTest, ARollbackInvalidatesThoseWhoMayHaveSeenItsStores) {
  first.begin(outer, false);
  read(first, x);
  second.begin(inner, false);
  write(second, x, 99);
  second.abort(AbortReason::Injected);
  EXPECT_FALSE(commit(first));
}

TEST_F(TransactionTest, MeetingAnOwnerRollsBackTheOuterBlockToo) {
  Memento rival{};
  second.begin(rival, false);
  write(second, x, 7);
  first.begin(outer, false);
  write(first, y, 8);
  first.begin(inner, false);
  EXPECT_EQ(openForRead(first, x), Outcome::RolledBack);
  EXPECT_EQ(first.rollback.block, &outer);
  EXPECT_EQ(ownerOf(y->record), 0);
}

TEST_F(TransactionTest, AStaleReadOfAnInnerBlockRollsBackOnlyThatBlock) {
  first.begin(outer, false);
  write(first, y, 20);
  first.begin(inner, false);
  write(first, y, read(first, x) + 30);
  commitInSecond(x, 5);
  EXPECT_FALSE(first.validate());
  EXPECT_EQ(first.rollback.block, &inner);
  EXPECT_EQ(kNumber.load(y), 20);
  EXPECT_EQ(first.statistics.partialRollbacks, 1);
  EXPECT_TRUE(commit(first));
}

TEST_F(TransactionTest, ALoserRunsAgainWhileItQueuesAndGetsPriorityOnlyBetweenAttempts) {
  Memento rival{};
  second.begin(rival, false);
  ASSERT_TRUE(second.contention.becomeIrrevocable());
  first.begin(outer, false);
  first.contention.wantPriority();
  first.abort(AbortReason::Contention);
  EXPECT_EQ(first.resume(), Resumption::Restart);
  EXPECT_FALSE(first.hasPriority());

  first.begin(outer, false);
  read(first, y);
  first.begin(inner, false);
  read(first, x);
  write(second, x, 5);
  ASSERT_TRUE(commit(second));
  EXPECT_EQ(runtime.priority.ahead(first.id()), 0);
  EXPECT_TRUE(first.contention.isMerelyQueued()) << "it has kept its place";
  ASSERT_FALSE(first.validate());
  ASSERT_EQ(first.rollback.block, &inner);
  EXPECT_EQ(first.resume(), Resumption::Restart);
  EXPECT_FALSE(first.hasPriority()) << "its read of y is not locked";
  EXPECT_TRUE(commit(first));
  EXPECT_TRUE(runtime.priority.isEmpty());
}

TEST_F(TransactionTest, FrequentChecksTakePriorityOnlyIfTheyAreOfManyObjects) {
  auto takesPriority = [&](int objects) {
    std::vector<Object> read(objects);
    first.begin(outer, false);
    for (int step = 0; step < 5000; step++) {
      EXPECT_EQ(openForRead(first, &read[step % objects]), Outcome::Done);
      EXPECT_TRUE(first.ensureConsistent());
    }
    const bool hasPriority = first.hasPriority();
    EXPECT_TRUE(commit(first));
    return hasPriority;
  };
  EXPECT_FALSE(takesPriority(256));
  EXPECT_TRUE(takesPriority(257));
}

TEST_F(TransactionTest, ADoomedWriterIsStoppedBeforeItsFirstStore) {
  first.begin(outer, false);
  read(first, x);
  commitInSecond(x, 0);
  EXPECT_EQ(first.algorithm->own(y), Outcome::RolledBack);
}

TEST_F(TransactionTest, SettlingWaitsForAnAnnouncedWriterAndNoOneElse) {
  first.begin(outer, false);
  read(first, y);
  commitInSecond(x, 3);
  EXPECT_TRUE(settle(second));
  write(first, y, 4);
  commitInSecond(x, 5);
  EXPECT_FALSE(settle(second)) << "the fake host gives up instead of sleeping";
}

TEST_F(TransactionTest, ObjectsMoveInATransactionThatThenRollsBack) {
  kLink.store(x, reinterpret_cast<uint64_t>(make(42)));
  first.begin(outer, false);
  read(first, y);
  write(first, x, 0, kLink);
  write(first, x, 9);
  Object* before = x;
  collect();
  EXPECT_NE(x, before);
  EXPECT_GT(first.statistics.logRootsMoved, 0);
  EXPECT_TRUE(first.validate()) << "a collection aborts nothing";
  first.abort(AbortReason::Injected);
  collect();
  EXPECT_EQ(kNumber.load(x), 1);
  EXPECT_EQ(kNumber.load(reinterpret_cast<Object*>(kLink.load(x))), 42) << "only the undo log kept it alive";
  EXPECT_EQ(ownerOf(x->record), 0);
}

TEST_F(TransactionTest, ASleeperIsWokenByACommitToWhatItReadEvenAfterThatMoved) {
  first.begin(outer, false);
  read(first, x);
  first.retry();
  firstHost.whileAsleep = [&] {
    collect();
    commitInSecond(y, 0);
    EXPECT_EQ(firstHost.wakeUps, 0);
    commitInSecond(x, 0);
    return Disturbance::None;
  };
  EXPECT_EQ(first.resume(), Resumption::Restart);
  EXPECT_EQ(firstHost.wakeUps, 1);
}

TEST_F(TransactionTest, DroppingDuplicatesKeepsWhatEachOpenBlockMustRestore) {
  first.begin(outer, false);
  for (uint64_t value = 0; value <= 100000; value++) write(first, x, value);
  first.begin(inner, true);
  for (uint64_t value = 0; value <= 200000; value++) write(first, x, value + read(first, y));
  EXPECT_LT(first.undos.size(), 70000);
  EXPECT_LT(first.reads.size(), 70000);
  first.retry();
  EXPECT_EQ(kNumber.load(x), 100000);
  first.abort(AbortReason::Injected);
  EXPECT_EQ(kNumber.load(x), 1);
}

TEST_F(TransactionTest, ObjectsThatItMadeNeedNoLogsUntilTheyArePublished) {
  first.begin(outer, false);
  x->record = first.tags.use();
  EXPECT_EQ(first.algorithm->openRecord(x, x, true), Outcome::Done);
  EXPECT_TRUE(first.writes.isEmpty() && first.needsNoUndo(x));
  first.begin(inner, false);
  EXPECT_TRUE(first.isPrivate(x) && !first.needsNoUndo(x)) << "the inner block may be undone alone";
  first.publish();
  write(first, x, 7);
  EXPECT_EQ(first.writes.size(), 1);
  first.abort(AbortReason::Injected);
  EXPECT_EQ(kNumber.load(x), 7) << "a rollback leaves what its block made";
  EXPECT_EQ(x->record & kBirthMark, 0);
}

TEST_F(TransactionTest, ADoomedWriterCannotStoreToAnothersPrivateObject) {
  Memento rival{};
  second.begin(rival, false);
  read(second, y);
  std::vector<Object> own(1);
  ASSERT_EQ(second.algorithm->own(own.data()), Outcome::Done);
  first.begin(outer, false);
  x->record = first.tags.use();
  write(first, y, reinterpret_cast<uint64_t>(x), kLink);
  EXPECT_EQ(second.algorithm->openRecord(x, x, true), Outcome::RolledBack);
  EXPECT_TRUE(first.isPrivate(x));
}

TEST_F(TransactionTest, AnAttemptThatUsesUpItsBirthTagsGoesOnWithNewOnes) {
  first.begin(outer, false);
  first.tags.current = first.tags.next += uint64_t{1} << BirthTags::kWindowBits;
  first.renewTagsIfDue();
  x->record = first.tags.use();
  EXPECT_TRUE(first.isPrivate(x));
  EXPECT_TRUE(commit(first));
  EXPECT_FALSE(runtime.tagRegions.isPrivateToAnyone(x->record));
}

TEST(Lifecycle, RefusesATransitionThatIsNotInItsTable) {
  Lifecycle lifecycle;
  EXPECT_DEATH(lifecycle.enter(Phase::Waiting), "internal error");
  lifecycle.enter(Phase::Running);
  EXPECT_DEATH(lifecycle.switchTo(Mode::Solo), "internal error");
  EXPECT_DEATH(lifecycle.switchTo(Mode::Irrevocable), "internal error");
}

TEST_F(TransactionTest, AFullLogIsReportedAndTheTransactionCanStillEnd) {
  std::vector<Object> many(500000);
  first.begin(outer, false);
  size_t opened = 0;
  while (opened < many.size() && first.algorithm->own(&many[opened]) == Outcome::Done) opened++;
  EXPECT_LT(opened, many.size());
  EXPECT_TRUE(commit(first));
  EXPECT_TRUE(std::ranges::all_of(many, [](const Object& each) { return ownerOf(each.record) == 0; }));
}

}  // namespace
}  // namespace tamp::stm
