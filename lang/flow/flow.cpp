#include "lang/flow/flow.h"

#include <algorithm>

#include "lang/flow/analyses.h"
#include "lang/semantics/semantics.h"

namespace tamp::lang {
namespace {

std::vector<const Node*> initializersOf(const ClassSymbol& symbol, bool ofStatics) {
  std::vector<const Node*> initializers;
  for (const Decl* member : symbol.declaration->members) {
    const auto* block = member->as<Initializer>();
    const auto* field = member->as<VariableDecl>();
    if (block != nullptr && ((block->modifiers.flags & kStatic) != 0) == ofStatics) initializers.push_back(block->body);
    if (field != nullptr && field->symbol->isStatic() == ofStatics) initializers.push_back(field);
  }
  return initializers;
}

void analyze(Semantics& semantics, const ClassCode& code) {
  FlowFacts facts;
  checkReachability(code, facts, semantics.diagnostics());
  checkAssignments(code, facts, semantics.diagnostics());
  checkExceptions(code, facts, semantics.types(), semantics.diagnostics());
  checkCaptures(code, facts, semantics.diagnostics());
}

void addMethod(ClassCode& code, MethodSymbol& method) {
  if (method.isConstructor) {
    code.constructors.push_back(&method);
  } else if (method.declaration != nullptr && method.declaration->hasBody()) {
    code.methods.push_back(&method);
  }
}

}  // namespace

ClassCode allCodeOf(ClassSymbol& symbol) {
  ClassCode code{.symbol = &symbol, .includesStatics = true, .memberClasses = symbol.memberClasses};
  for (MethodSymbol* method : symbol.members().methods) addMethod(code, *method);
  code.staticInitializers = initializersOf(symbol, true);
  code.instanceInitializers = initializersOf(symbol, false);
  return code;
}

bool hasDefault(const SwitchBody& body) {
  return std::ranges::any_of(body.cases, [](const SwitchCase* clause) { return clause->labels.empty(); });
}

void analyzeFlow(Semantics& semantics, ClassSymbol& symbol) { analyze(semantics, allCodeOf(symbol)); }

void analyzeFlow(Semantics& semantics, MethodSymbol& method) {
  ClassCode code{.symbol = method.owner};
  addMethod(code, method);
  if (method.isConstructor) code.instanceInitializers = initializersOf(*method.owner, false);
  analyze(semantics, code);
}

void analyzeStaticInitializers(Semantics& semantics, ClassSymbol& symbol) {
  analyze(semantics, {.symbol = &symbol, .includesStatics = true, .staticInitializers = initializersOf(symbol, true)});
}

}  // namespace tamp::lang
