// instanceof (JLS 15.20.2), and which of its pattern variables a condition puts in scope (JLS 6.3.1).
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"

namespace tamp::lang {
namespace {

void collectBindings(const Expr* condition, bool whenTrue, std::vector<LocalSymbol*>& bindings) {
  condition = withoutParentheses(condition);
  if (const auto* test = condition->as<InstanceOf>()) {
    if (whenTrue && test->binding != nullptr) bindings.push_back(&test->binding->symbol->to<LocalSymbol>());
  } else if (const auto* unary = condition->as<Unary>()) {
    if (unary->op == UnaryOp::Not) collectBindings(unary->operand, !whenTrue, bindings);
  } else if (const auto* binary = condition->as<Binary>()) {
    if (binary->op != (whenTrue ? BinaryOp::LogicalAnd : BinaryOp::LogicalOr)) return;
    collectBindings(binary->left, whenTrue, bindings);
    collectBindings(binary->right, whenTrue, bindings);
  }
}

}  // namespace

const Type* Attributor::attributeInstanceOf(InstanceOf& test, const Environment& environment) {
  const Type* type = attributeValue(test.operand, environment);
  const Type* tested = resolver_.resolve(test.tested, environment);
  if (type->isPrimitive()) {
    context_.report(Diag::TypeMismatch, test.operand->span, "an object", type, "");
  } else if (tested->isPrimitive()) {
    context_.report(Diag::TypeMismatch, test.tested->span, "a class or array type", tested, "");
  } else if (!types_.isCastable(type, tested)) {
    context_.report(Diag::NeverInstance, test.operand->span, type, tested);
  } else if (!types_.isCheckedCast(type, tested)) {
    context_.report(Diag::UncheckableInstanceOf, test.tested->span, type, tested);
  } else if (test.binding != nullptr && !type->isNull() && !environment.file->unit->isCompact &&
             types_.isSubtype(type, tested)) {
    context_.report(Diag::PatternAlwaysMatches, test.tested->span, type, tested);
  }
  if (test.binding != nullptr) {
    hasSeenPatterns_ = true;
    Environment unused = environment;
    declare(newLocal(*test.binding, tested, LocalSymbol::Role::Binding, environment), unused);
  }
  return primitive(Primitive::Boolean);
}

void Attributor::attributeCondition(Expr* condition, const Environment& environment) {
  check(condition, primitive(Primitive::Boolean), environment);
}

std::vector<LocalSymbol*> Attributor::bindingsOf(const Expr* condition, bool whenTrue) const {
  std::vector<LocalSymbol*> bindings;
  if (hasSeenPatterns_ && condition != nullptr) collectBindings(condition, whenTrue, bindings);
  return bindings;
}

// JLS 6.3.1.1, 6.3.1.2: neither operand sees the other's, yet they may not share a name.
void Attributor::checkBindingsDiffer(const Binary& logical) {
  bool whenTrue = logical.op == BinaryOp::LogicalOr;
  std::vector<LocalSymbol*> earlier = bindingsOf(logical.left, whenTrue);
  for (const LocalSymbol* binding : bindingsOf(logical.right, whenTrue)) {
    if (std::ranges::find(earlier, binding->name, &Symbol::name) == earlier.end()) continue;
    context_.report(Diag::AlreadyDeclared, binding->span, "variable", binding->name);
  }
}

Environment Attributor::withBindings(const Expr* condition, bool whenTrue, Environment environment) {
  for (LocalSymbol* binding : bindingsOf(condition, whenTrue)) {
    environment.locals.add(context_.arena, binding->name, binding);
  }
  return environment;
}

}  // namespace tamp::lang
