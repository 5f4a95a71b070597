#include "lang/semantics/attribution/captures.h"

#include <algorithm>

namespace tamp::lang {
namespace {

bool addOnce(std::vector<LocalSymbol*>& captures, LocalSymbol* local) {
  if (std::ranges::find(captures, local) != captures.end()) return false;
  captures.push_back(local);
  return true;
}

bool isInCode(const ClassSymbol* symbol) {
  while (symbol->nesting == Nesting::Member) symbol = symbol->enclosing;
  return symbol->nesting != Nesting::TopLevel;
}

}  // namespace

void Captures::noteThis(const Environment& environment) {
  for (const LambdaScope* scope = environment.lambda; scope != nullptr; scope = scope->parent) {
    scope->lambda->usesThis = true;
  }
}

bool Captures::noteLocal(LocalSymbol& local, const Environment& environment) {
  bool isNew = false;
  for (Level level(environment); level && level->depth > local.depth; level.moveOut()) {
    for (const LambdaScope* scope = level->lambda; scope != nullptr; scope = scope->parent) {
      if (scope->depth > local.depth) isNew = addOnce(scope->lambda->captures, &local) || isNew;
    }
    ClassSymbol* symbol = level->currentClass;
    if (symbol->bodyEnvironment->depth > local.depth) isNew = addOnce(symbol->captures, &local) || isNew;
  }
  return isNew;
}

void Captures::noteUse(ClassSymbol& symbol, const Environment& environment, MethodReference* reference) {
  if (isInCode(&symbol)) uses_.push_back({&symbol, environment, reference});
}

void Captures::finish() {
  for (bool changed = true; changed;) {
    changed = false;
    for (const Use& use : uses_) {
      const std::vector<LocalSymbol*> needed = use.symbol->captures;
      for (LocalSymbol* local : needed) changed = noteLocal(*local, use.environment) || changed;
      if (use.reference != nullptr) use.reference->captures = needed;
    }
  }
  uses_.clear();
}

}  // namespace tamp::lang
