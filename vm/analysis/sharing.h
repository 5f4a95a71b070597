// Which fields and arrays transactions can touch. The world is closed, so the answers are final, and plain code pays
// for transactions only where it shares data with them.
#pragma once

#include <map>
#include <vector>

#include "vm/analysis/retry_inputs.h"
#include "vm/model/image.h"

namespace tamp::vm {

class Sharing {
 public:
  Sharing(const Image& image, bool takesCalls);

  bool runsInTransactions(bc::MethodId method) const { return isCloned_[method]; }
  bool isAccessed(bc::FieldId field) const { return isAccessed_[field]; }
  // A constructor's stores to its own object do not count: no one else can have privatized that.
  bool isWritten(bc::FieldId field) const { return isWritten_[field]; }
  // Whether blocks make objects of this class or a subclass.
  bool mayMake(const Class& type) const;
  bool mayWriteElementsOf(bc::TypeId arrayType) const { return isArrayWritten_[arrayType]; }

  // Whether a retry can come from within this scope of the method.
  bool mayRetry(const bc::Method& method, bc::ScopeId scope) const;
  // For an outermost block of the method. Null if it cannot retry.
  const RetryInputs* inputsOf(bc::MethodId method, bc::ScopeId scope) const;

  bool mayBeIrrevocable() const { return mayBeIrrevocable_; }
  // Whether a call of the method in a block may let other code reach the block's private objects.
  bool mayPublish(bc::MethodId method, bool isVirtual) const { return mayCall(mayPublish_, method, isVirtual); }

 private:
  void scan(const bc::Method& method, bool isClone);
  void note(const bc::Method& method, const bc::Instruction& instruction);
  void noteCall(const bc::Method& caller, const bc::Instruction& call);
  void noteMade(const Class& type);
  void noteArrayWrite(bc::TypeId type);
  void reach(bc::MethodId method);
  void reachAllThatHostsCall();
  bool mayRetryAt(const bc::Instruction& instruction) const;
  bool mayPublishAt(const bc::Instruction& instruction) const;
  bool mayCall(const std::vector<bool>& methods, bc::MethodId callee, bool isVirtual) const;
  void propagate(std::vector<bool>& methods, int nativeEffects, bool (Sharing::*holdsAt)(const bc::Instruction&) const);
  void findInputs();
  int writtenParameterOf(bc::MethodId id, int depth = 0) const;
  static bool passesOn(const bc::Method& caller, bc::Register argument);

  const Image& image_;
  std::vector<bool> isCloned_;
  std::vector<bool> isDispatched_;
  std::vector<bool> mayRetry_;
  std::vector<bool> mayPublish_;
  bool takesCalls_;
  bool mayBeIrrevocable_ = false;
  std::map<std::pair<bc::MethodId, bc::ScopeId>, RetryInputs> inputs_;
  std::vector<bool> isMade_;  // By class id, for the class of each object and all its superclasses.
  std::vector<bool> isAccessed_;
  std::vector<bool> isWritten_;
  std::vector<bool> isArrayWritten_;
  std::vector<bool> isArrayNoted_;
  std::vector<bc::MethodId> pending_;
};

// Whether arrays of these two static types can be the same array.
bool mayAlias(const Class& first, const Class& second);

}  // namespace tamp::vm
