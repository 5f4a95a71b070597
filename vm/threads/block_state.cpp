#include "vm/threads/block_state.h"

namespace tamp::vm {

void BlockState::visitRoots(gc::RootVisitor& visitor) {
  for (Effect& effect : effects) visitor.visit(effect.action);
  for (Object*& monitor : heldMonitors) visitor.visit(monitor);
  for (EnteredMonitors::Entry& entered : enteredMonitors.entries()) visitor.visit(entered.object);
  visitor.visit(undoneBy);
}

void BetweenAttempts::visitRoots(gc::RootVisitor& visitor) {
  for (Object** slot : {&awaitedMonitor, &afterRollback, &atEnd}) visitor.visit(*slot);
  for (InitializerFailure& failure : initializerFailures) visitor.visit(failure.error);
}

}  // namespace tamp::vm
