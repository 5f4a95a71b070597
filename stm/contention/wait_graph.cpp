#include "stm/contention/wait_graph.h"

#include <algorithm>

#include "stm/check.h"
#include "stm/transaction.h"

namespace tamp::stm {
namespace {

// The mildest way in which `wait`'s thread can get out of the way of `incoming`.
Remedy remedyFor(const Wait& wait, const Wait& incoming) {
  using sched::Reason;
  if (incoming.reason == Reason::Priority && wait.canLeaveQueue) return Remedy::LeaveQueue;
  bool isForRecords = incoming.reason != Reason::Priority && incoming.reason != Reason::AbstractLock;
  const bool helps = wait.remedy != Remedy::StopWaiting || incoming.reason == Reason::Quiescence;
  return std::min(helps ? wait.remedy : Remedy::None,
                  isForRecords && wait.canReleaseRecords ? Remedy::ReleaseRecords : Remedy::None);
}

}  // namespace

void WaitGraph::add(Transaction& transaction) {
  std::scoped_lock lock(mutex_);
  nodes_[transaction.self] = {.transaction = &transaction};
  highestId_ = std::max(highestId_, transaction.self);
}

void WaitGraph::remove(Transaction& transaction) {
  std::scoped_lock lock(mutex_);
  endWaits(transaction.id(), [](const Wait& /*wait*/) { return WaitEnd::Over; });
  commitsOfEndedThreads_ += transaction.statistics.commits;
  nodes_[transaction.self] = {};
}

uint64_t WaitGraph::commitCount() {
  uint64_t count = 0;
  forEach(
      [&](Transaction& each) { count += std::atomic_ref(each.statistics.commits).load(std::memory_order_relaxed); });
  std::scoped_lock lock(mutex_);
  return count + commitsOfEndedThreads_;
}

// Takes each wait out of the rival's queue for which `judge` gives an end, in order of arrival, and wakes its thread.
template <class Judge>
void WaitGraph::endWaits(OwnerId rival, Judge judge) {
  Node& node = nodes_[rival];
  node.lastWaiter = nullptr;
  bool hasClaims = false;
  for (Wait** link = &node.firstWaiter; *link != nullptr;) {
    Wait& wait = **link;
    WaitEnd end = judge(wait);
    if (end == WaitEnd::Pending) {
      hasClaims |= wait.claims;
      node.lastWaiter = &wait;
      link = &wait.next;
      continue;
    }
    *link = wait.next;
    nodes_[wait.waiter->self].wait = nullptr;
    wait.end = end;
    wait.waiter->host.unpark();
  }
  node.transaction->hasWaiters = node.firstWaiter != nullptr;
  node.transaction->hasClaimants = hasClaims;
}

void WaitGraph::endOneWait(Wait& wait, WaitEnd end) {
  endWaits(wait.rival, [&](const Wait& each) { return &each == &wait ? end : WaitEnd::Pending; });
}

WaitEnd WaitGraph::judge(const Wait& wait) const {
  if (wait.isOver()) return WaitEnd::Over;
  if (wait.plainStore == nullptr || !nodes_[wait.rival].admitsPlainStores) return WaitEnd::Pending;
  (*wait.plainStore)();
  return WaitEnd::Served;
}

void WaitGraph::enter(Transaction& waiter, Wait& wait) {
  TAMP_CHECK(wait.rival != waiter.self);
  std::unique_lock lock(mutex_);
  Node& rival = nodes_[wait.rival];
  wait.end = rival.transaction == nullptr ? WaitEnd::Over : judge(wait);
  if (wait.end != WaitEnd::Pending) return;
  wait.waiter = &waiter;
  (rival.lastWaiter == nullptr ? rival.firstWaiter : rival.lastWaiter->next) = &wait;
  nodes_[waiter.self].wait = rival.lastWaiter = &wait;
  if (wait.claims) rival.transaction->hasClaimants = true;
  rival.transaction->hasWaiters = true;

  lock.unlock();
  scheduler_.fences.passHeavily();
  scheduler_.step();
  lock.lock();
  if (wait.end != WaitEnd::Pending) return;
  if (wait.isOver()) return endOneWait(wait, WaitEnd::Over);
  if (closesCycle(wait)) return breakCycle(wait);
  const Node* last = endOfChain(wait);
  if (last != nullptr && last->awaitsMonitor) last->transaction->host.unpark();
  if (last != nullptr && last->admitsPlainStores) freePlainCode(last->transaction->id());
}

// An irrevocable transaction that waits may be waiting for any plain code, which closes a cycle that the graph cannot
// see. So where such code waits for it by way of a suspended attempt, that one releases its records.
void WaitGraph::freePlainCode(OwnerId rival) {
  auto holdsUpPlainCode = [this](const Wait& wait) {
    const Wait* each = nodes_[wait.waiter->self].firstWaiter;
    while (each != nullptr && (!(each->isPlain || each->reason == sched::Reason::Quiescence) || each->isOver()))
      each = each->next;
    return each != nullptr;
  };
  endWaits(rival, [&](Wait& wait) {
    if (!wait.canReleaseRecords || !holdsUpPlainCode(wait)) {
      freePlainCode(wait.waiter->id());
      return WaitEnd::Pending;
    }
    wait.remedy = Remedy::ReleaseRecords;
    return WaitEnd::Deadlock;
  });
}

// Null if the chain runs into a cycle.
const WaitGraph::Node* WaitGraph::endOfChain(const Wait& wait) const {
  const Node* node = &nodes_[wait.rival];
  for (size_t length = 0; node->wait != nullptr; node = &nodes_[node->wait->rival]) {
    if (length++ == highestId_) return nullptr;
  }
  return node;
}

WaitEnd WaitGraph::leave(Wait& wait, WaitEnd ifPending) {
  std::scoped_lock lock(mutex_);
  if (wait.end == WaitEnd::Pending) endOneWait(wait, ifPending);
  return wait.end;
}

// The chain may also run into a cycle of other threads, which had no remedy.
bool WaitGraph::closesCycle(const Wait& wait) const {
  const Wait* each = nodes_[wait.rival].wait;
  for (size_t length = 0; each != nullptr && length < highestId_ && !each->isOver(); length++) {
    if (each == &wait) return true;
    each = nodes_[each->rival].wait;
  }
  return false;
}

// Among equal remedies the thread that came last gives way, as it need not be woken for that.
void WaitGraph::breakCycle(Wait& closing) {
  Wait* victim = nullptr;
  Remedy mildest = Remedy::None;
  for (Wait *incoming = &closing, *each = nullptr; each != &closing; incoming = each) {
    each = nodes_[incoming->rival].wait;
    if (Remedy remedy = remedyFor(*each, *incoming); remedy <= mildest) {
      mildest = remedy;
      victim = each;
    }
  }
  if (mildest == Remedy::None) return;
  victim->remedy = mildest;
  endOneWait(*victim, WaitEnd::Deadlock);
}

void WaitGraph::wakeWaiters(Transaction& rival) {
  std::scoped_lock lock(mutex_);
  endWaits(rival.id(), [this](const Wait& wait) { return judge(wait); });
}

void WaitGraph::release(Transaction& rival, Record record, uint64_t version) {
  std::scoped_lock lock(mutex_);
  Wait* heir = nodes_[rival.self].firstWaiter;
  while (heir != nullptr && (!heir->claims || *heir->record != record)) heir = heir->next;
  record.word().store(heir == nullptr ? version : version | heir->waiter->self);
  if (heir != nullptr) endOneWait(*heir, WaitEnd::Granted);
}

bool WaitGraph::hasPlainWaiter(Transaction& rival) {
  if (!rival.hasWaiters) return false;
  std::scoped_lock lock(mutex_);
  const Wait* wait = nodes_[rival.self].firstWaiter;
  while (wait != nullptr && (!wait->isPlain || wait->isOver())) wait = wait->next;
  return wait != nullptr;
}

bool WaitGraph::isAwaitedByHolderOf(Transaction& rival, Object* monitor) {
  std::scoped_lock lock(mutex_);
  nodes_[rival.self].awaitsMonitor = monitor != nullptr;
  return monitor != nullptr && isAwaitedByHolderOf(rival.id(), monitor);
}

// The waiters of a thread that is not waiting in the graph form a tree.
bool WaitGraph::isAwaitedByHolderOf(OwnerId rival, Object* monitor) const {
  for (const Wait* wait = nodes_[rival].firstWaiter; wait != nullptr; wait = wait->next) {
    if (wait->isOver()) continue;
    if (wait->waiter->host.holdsMonitor(monitor) || isAwaitedByHolderOf(wait->waiter->id(), monitor)) return true;
  }
  return false;
}

void WaitGraph::noteAccess(Transaction& rival, Record record, bool writes) {
  if (!rival.hasWaiters) return;
  std::scoped_lock lock(mutex_);
  endWaits(rival.id(), [&](Wait& wait) {
    if (wait.plainStore == nullptr || *wait.record != record || wait.isOver()) return WaitEnd::Pending;
    wait.readsByRival = writes ? 0 : wait.readsByRival + 1;
    if (wait.readsByRival < scheduler_.tuning.spinningReads) return WaitEnd::Pending;
    (*wait.plainStore)();
    return WaitEnd::Served;
  });
}

void WaitGraph::admitPlainStores(Transaction& rival, bool admits) {
  std::scoped_lock lock(mutex_);
  nodes_[rival.self].admitsPlainStores = admits;
  if (!admits) return;
  endWaits(rival.id(), [this](const Wait& wait) { return judge(wait); });
  freePlainCode(rival.id());
}

}  // namespace tamp::stm
