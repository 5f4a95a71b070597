// Overload resolution: the three phases of applicability, then the most specific method (JLS 15.12.2).
#pragma once

#include "lang/semantics/inference/constraints.h"

namespace tamp::lang {

// A method as a member of the type that it is called on. For a diamond, the class's parameters are the method's too.
struct Candidate {
  MethodSymbol* method;
  Signature signature;
};

struct Applicable {
  const Candidate* candidate;  // Only while overloads are compared.
  MethodSymbol* method;
  Signature signature;  // In terms of `variables`.
  TypeVector variables;
  Constraints constraints;
  bool packsVarargs = false;
};

// The type of the argument at an index, which may be one of a variable number.
const Type* parameterAt(TypeList parameters, size_t index, bool packsVarargs);

class Overloads {
 public:
  enum class Phase : uint8_t { Strict, Loose, Varargs };

  Overloads(TypeSystem& types, std::span<Argument* const> arguments, TypeList typeArguments)
      : types_(types), arguments_(arguments), typeArguments_(typeArguments) {}

  // One method, or several if the call is ambiguous, or none.
  std::vector<Applicable> select(std::span<const Candidate> candidates);

  // Whether it applies. If not, `attempt.constraints` say why.
  bool tryApplying(const Candidate& candidate, Phase phase, Applicable& attempt);
  Applicable newAttempt(const Candidate& candidate) const;

 private:
  std::vector<Applicable> mostSpecific(std::vector<Applicable> applicable);
  void preferAmongEquivalent(std::vector<Applicable>& maximal);
  bool isAsSpecific(const Applicable& a, const Applicable& b);
  bool isPreferred(const Type* a, const Type* b, const Argument* argument, BoundSet& bounds);
  bool isPreferredFunction(const FunctionType& a, const FunctionType& b, const Argument& argument, BoundSet& bounds);

  TypeSystem& types_;
  std::span<Argument* const> arguments_;
  TypeList typeArguments_;
};

}  // namespace tamp::lang
