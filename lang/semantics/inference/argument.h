// An expression that has been attributed as far as it can be without knowing its target type (JLS 15.2).
//
// Every expression is attributed exactly once, with no speculative passes. Overload resolution asks its questions of
// Arguments instead: a generic call keeps its bounds, an explicitly typed lambda keeps its result expressions, and an
// implicitly typed one waits until inference settles its parameters. So nested lambdas cost linear time.
#pragma once

#include <optional>

#include "lang/semantics/names/resolver.h"

namespace tamp::lang {

struct Applicable;
struct FunctionalFacts;

// What is known of a method reference that names just one method (JLS 15.13.1).
struct ExactReference {
  const Type* receiver = nullptr;  // If it is unbound.
  Signature signature;             // Its result is captured.
};

struct Argument {
  enum class Form : uint8_t {
    Typed,      // Needs no target, and is finished.
    Choice,     // In parentheses, a conditional or a switch; `parts` are what it may yield.
    Call,       // Of a generic method or a diamond, whose result depends on inference; `parts` are its arguments.
    Lambda,     // `parts` are its result expressions, once its body is attributed.
    Reference,  // `parts` holds the call that it stands for, once that is resolved.
  };

  Form form = Form::Typed;
  Expr* expr = nullptr;  // Null for a parameter of a function, as an argument of the method that is referred to.
  const Type* type = nullptr;
  const Environment* environment = nullptr;
  std::vector<Argument*> parts;
  Applicable* call = nullptr;
  FunctionalFacts* functional = nullptr;  // Of a lambda or a reference.
};

struct FunctionalFacts {
  bool isAttributed = false;  // The lambda's body, or the referred call.
  TypeVector thrown;

  // Of a lambda.
  std::optional<TypeVector> declaredParameters;
  bool fitsVoid = false;
  bool fitsValue = false;

  // Of a reference.
  MethodGroup group;
  std::optional<ExactReference> exact;
};

// Whether it says enough about itself to take part in overload resolution (JLS 15.12.2.2).
inline bool isPertinent(const FunctionalFacts& facts) { return facts.declaredParameters || facts.exact; }

}  // namespace tamp::lang
