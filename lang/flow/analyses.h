// The four analyses behind flow.h, and what they share.
#pragma once

#include <unordered_set>
#include <vector>

#include "lang/semantics/type_system.h"
#include "lang/source/diagnostics.h"

namespace tamp::lang {

// The part of a class's code that is to be analyzed. An initializer is a block or a field's declaration.
struct ClassCode {
  ClassSymbol* symbol = nullptr;
  bool includesStatics = false;
  std::vector<const Node*> staticInitializers;
  std::vector<const Node*> instanceInitializers;
  std::vector<MethodSymbol*> constructors;  // Implicit ones too.
  std::vector<MethodSymbol*> methods;       // Those with a body.
  std::vector<ClassSymbol*> memberClasses;
};

ClassCode allCodeOf(ClassSymbol& symbol);

// What one analysis finds out and a later one needs.
struct FlowFacts {
  std::unordered_set<const Try*> abruptFinallies;        // Those whose finally block cannot complete normally.
  std::unordered_set<const VariableSymbol*> reassigned;  // The locals that are not effectively final.
};

// They run in this order.
void checkReachability(const ClassCode& code, FlowFacts& facts, Diagnostics& diagnostics);
void checkAssignments(const ClassCode& code, FlowFacts& facts, Diagnostics& diagnostics);
void checkExceptions(const ClassCode& code, const FlowFacts& facts, TypeSystem& types, Diagnostics& diagnostics);
void checkCaptures(const ClassCode& code, const FlowFacts& facts, Diagnostics& diagnostics);

inline Span closingBraceOf(const Node& node) { return {node.span.end - 1, node.span.end}; }

// Whether it is a constant expression with that value.
inline bool isAlways(const Expr& condition, bool value) {
  return condition.constant != nullptr && (condition.constant->integer != 0) == value;
}

bool hasDefault(const SwitchBody& body);

}  // namespace tamp::lang
