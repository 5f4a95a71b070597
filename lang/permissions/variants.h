// A variant is a method under a contract: the one that it declares, or a stronger one that some caller can offer. Each
// is checked once. A stronger one that passes shows that an unannotated method only borrows, and is worth a copy of the
// method if fewer of its accesses then need barriers.
#pragma once

#include <deque>
#include <map>
#include <optional>

#include "lang/permissions/exception_reach.h"
#include "lang/permissions/state.h"
#include "lang/permissions/type_facts.h"
#include "lang/source/diagnostics.h"

namespace tamp::lang {

// How a result depends on the arguments that are borrowed: not at all, by being one of them, or as a view of them all.
enum class Tie : uint8_t { None, Same, View };

struct Contract {
  bc::MethodId method = bc::kNone;
  bool isVirtual = false;  // It stands for all the targets that fit the receiver's type.
  std::vector<bc::Requirement> requirements;
  std::vector<bc::TypeId> types;  // Of the arguments, which may be narrower than the parameters'.
  Permission ensures = Permission::Share;
  Tie tie = Tie::None;
  bc::Register tiedArgument = bc::kNone;  // For Tie::Same.
  std::set<size_t> views;                 // The arguments of which Cell::isView holds.

  auto operator<=>(const Contract&) const = default;
};

using VariantId = int;
inline constexpr VariantId kNoVariant = -1;

// A field that must be set to null, since its value may be kept. Its holder is in the register, or else was the base of
// the load.
struct Emptying {
  bc::FieldId field;
  Permission held;
  bc::Register holder;
  bc::Pc load;
  Origins origin;
  bool isUndoneByThrow;  // If the instruction throws, it has not kept the value.
};

// The parameters that a method may leave somewhere other than in its result.
struct Keeping {
  Origins onThrow = 0;
  Origins onReturn = 0;

  bool operator==(const Keeping&) const = default;
  Keeping operator|(Keeping other) const { return {onThrow | other.onThrow, onReturn | other.onReturn}; }
  Keeping operator&(Origins mask) const { return {onThrow & mask, onReturn & mask}; }
};

// What is to be done to one instruction of a variant that has passed.
struct Step {
  Permission held = Permission::Share;  // To the object that it accesses.
  bool claims = false;
  bool isReentrant = false;  // The holder that it claims may be one that a caller has borrowed from.
  std::vector<bc::Register> handsOver;
  std::vector<Emptying> empties;
  FieldMask lent = 0;     // Of a call: the fields of shared objects whose contents it is lent,
  FieldMask vacated = 0;  // and those that have a hole, or lead to one.
  VariantId callee = kNoVariant;
};

struct Variant {
  Contract contract;
  std::optional<Diagnostic> error;  // The first in the source.
  std::map<bc::Pc, Step> steps;
  Keeping keeping;
  bc::TypeId objector = bc::kNone;    // If a virtual call is why it has failed: the class of the innermost target.
  std::vector<VariantId> targets;     // If it is virtual: one for each of the method's, or none where that cannot run.
  bool writesThroughBarrier = false;  // To an object that others of its accesses reach without one.
  std::vector<bc::TypeId> threadLambdas;  // The classes of those that take an exclusive permission.
};

inline bool isConstructor(const bc::Method& method) { return method.name == "<init>"; }

// Whether it assigns a field that some caller may have borrowed from, as a constructor's own cannot be.
bool assignsOlderField(const bc::Method& method, const bc::Instruction& instruction);

std::string describeMethod(const bc::Program& program, bc::MethodId id);

class Variants {
 public:
  explicit Variants(bc::Program& program);

  const bc::Program& program() const { return program_; }
  const TypeFacts& facts() const { return facts_; }
  const ExceptionReach& exceptionReach() const { return exceptionReach_; }
  const std::deque<Variant>& all() const { return variants_; }

  Contract declaredBy(bc::MethodId method);
  // A variant that is still being checked counts as passing, and what relied on that is forgotten if it does not.
  VariantId check(const Contract& contract);
  bool passes(const Contract& contract) { return !variants_[check(contract)].error; }
  // The parameters whose keeping is worked out. The rest count as kept.
  Origins followedUnder(const Contract& contract) const;
  // Of all the code that a call under this contract may run.
  Keeping keepingOf(const Contract& contract);

  // The weakest permission with which a lambda can use a variable that it captures.
  Permission neededFor(bc::FieldId capture);
  // The unique and full fields that a call may assign, apart from those of an object under construction.
  FieldMask assignedBy(const bc::Instruction& call) const;
  // Whether it has anything to do with annotations. If not, it is right as it stands.
  bool isAffected(bc::MethodId id);
  bool mayCommitThrow() const { return mayCommitThrow_; }
  bool isOverriddenResultShared(bc::MethodId method) const { return sharesResult_.contains(method); }
  void noteOverriddenResultShared(bc::MethodId method) { sharesResult_.insert(method); }

 private:
  Variant checkOnce(const Contract& contract);
  void forgetSince(size_t count);
  Keeping keepingOf(VariantId id) const;
  Variant checkTargets(const Contract& contract);
  VariantId checkTarget(Contract contract, bc::Method::Target target);
  Variant checkNative(const Contract& contract) const;
  Contract withoutCaptures(bc::MethodId method) const;
  void inferCaptures(const bc::Type& lambda);
  bool capturesForAnnotations(bc::TypeId lambda);
  void findAssignedFields();

  bc::Program& program_;
  const TypeFacts facts_;
  const ExceptionReach exceptionReach_;
  std::deque<Variant> variants_;
  std::map<Contract, VariantId> known_;
  std::vector<Contract> assumed_;  // Those in known_ that passed, oldest first.
  std::set<VariantId> consulted_;  // Those that have been looked up again, perhaps while being checked.
  std::map<bc::MethodId, bc::TypeId> lambdaClasses_;
  std::map<bc::FieldId, Permission> captures_;
  std::vector<FieldMask> assigned_;
  std::set<bc::MethodId> sharesResult_;
  int depth_ = 0;
  bool mayCommitThrow_ = false;
};

}  // namespace tamp::lang
