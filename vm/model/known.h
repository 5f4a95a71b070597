// The parts of the class library that the VM itself uses.
#pragma once

#include <array>
#include <string>
#include <vector>

#include <optional>
#include "vm/model/members.h"

namespace tamp::vm {

class Image;

// The VM makes these without running a constructor or an initializer.
#define TAMP_VM_THROWABLES(X)                                       \
  X(NullPointer, "java.lang.NullPointerException")                  \
  X(Arithmetic, "java.lang.ArithmeticException")                    \
  X(ArrayIndex, "java.lang.ArrayIndexOutOfBoundsException")         \
  X(ArrayStore, "java.lang.ArrayStoreException")                    \
  X(ClassCast, "java.lang.ClassCastException")                      \
  X(NegativeArraySize, "java.lang.NegativeArraySizeException")      \
  X(IllegalState, "java.lang.IllegalStateException")                \
  X(IllegalArgument, "java.lang.IllegalArgumentException")          \
  X(IllegalMonitorState, "java.lang.IllegalMonitorStateException")  \
  X(StackOverflow, "java.lang.StackOverflowError")                  \
  X(OutOfMemory, "java.lang.OutOfMemoryError")                      \
  X(NoClassDefFound, "java.lang.NoClassDefFoundError")              \
  X(InInitializer, "java.lang.ExceptionInInitializerError")         \
  X(UnsatisfiedLink, "java.lang.UnsatisfiedLinkError")              \
  X(AbstractMethod, "java.lang.AbstractMethodError")                \
  X(Security, "java.lang.SecurityException")                        \
  X(Host, "tamp.HostException")                                     \
  X(TransactionInterrupted, "tamp.TransactionInterruptedException") \
  X(BlockedForever, "tamp.BlockedForeverError")

enum class Throwable : uint8_t {
#define X(name, text) name,
  TAMP_VM_THROWABLES(X)
#undef X
};

// The static methods of tamp.OpenNesting that the VM calls.
struct OpenHooks {
  static constexpr const char* kClass = "tamp.OpenNesting";

  explicit OpenHooks(Image& image);

  const Class& owner;
  const Method& newOwner;
  const Method& run;
  const Method& lock;
  const Method& escape;
  const Method& validate;
  const Method& beginRollback;
  const Method& compensate;
  const Method& endRollback;
  const Method& stopWatching;
  const Method& runCommitClauses;
  const Method& endCommit;
  const Method& recover;
  stm::Location lockState;
};

struct Known {
  static constexpr const char* kHostClass = "tamp.internal.Host";  // Only in a program that takes calls.

  // What the front end must keep for the VM's sake.
  static std::vector<std::string> calledClasses();
  static std::vector<std::string> instantiatedClasses();

  explicit Known(Image& image);

  const Class& classFor(Throwable kind) const { return *throwables[static_cast<size_t>(kind)]; }

  const Class& string;
  const Class& mirror;
  const Class& error;
  const Class& charArray;
  const Class& intArray;
  const Class& stringArray;
  std::vector<const Class*> throwables;

  stm::Location stringValue;
  stm::Location mirrorId;
  stm::Location throwableMessage;
  stm::Location throwableCause;
  stm::Location throwableTrace;
  stm::Location threadInterrupted;
  stm::Location threadPhase;
  stm::Location threadActivity;
  stm::Location threadId;

  Class& boot;
  const Method& attachThread;
  const Method& runThread;
  const Method& reportUncaught;
  const Method& exitThread;
  const Method& runAction;
  const Method& shutDown;
  std::optional<OpenHooks> open;  // Only in a program with open nesting.
};

}  // namespace tamp::vm
