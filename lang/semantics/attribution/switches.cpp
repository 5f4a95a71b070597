// Switch statements (JLS 14.11) and expressions (JLS 15.28).
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/source/unicode.h"

namespace tamp::lang {

void Attributor::attributeSwitch(Node& node, SwitchBody& body, Argument* results, const Environment& environment) {
  const Type* selector = attributeSelector(body, environment);
  Environment shared = withJumpTarget(node, environment, results);
  std::unordered_set<std::u16string> seen;
  bool hasDefault = false;
  for (SwitchCase* each : body.cases) {
    if (each->labels.empty() && std::exchange(hasDefault, true)) context_.report(Diag::DuplicateCase, each->span);
    for (Expr* label : each->labels) {
      std::optional<std::u16string> key = attributeLabel(label, body, selector, shared);
      if (key && !seen.insert(*key).second) context_.report(Diag::DuplicateCase, label->span);
    }
    // Later cases see this one's variables, but not its pattern variables or classes.
    Environment own = shared;
    for (Stmt* statement : each->statements) {
      attributeStatement(statement, own);
      if (!statement->is<LocalVariables>()) continue;
      for (VariableDecl* variable : statement->to<LocalVariables>().variables) {
        shared.locals.add(context_.arena, variable->word.name, &variable->symbol->to<LocalSymbol>());
      }
    }
  }
}

// The type that the labels must fit.
const Type* Attributor::attributeSelector(SwitchBody& body, const Environment& environment) {
  const Type* type = TypeSystem::upperBound(attributeValue(body.selector, environment));
  if (const auto* both = type->as<IntersectionType>()) type = both->parts.front();
  const PrimitiveType* unboxed = types_.unboxed(type);
  if (type->is<ClassType>() && type->classSymbol()->isEnum()) {
    body.on = SwitchBody::On::Enum;
  } else if (TypeSystem::isKnown(type, Known::String)) {
    body.on = SwitchBody::On::String;
  } else if (unboxed == nullptr || !types_.isSubtype(unboxed, primitive(Primitive::Int))) {
    return context_.fail(Diag::BadSelector, body.selector->span, type);
  }
  return type;
}

// What tells the label from the others; nothing if it is wrong.
std::optional<std::u16string> Attributor::attributeLabel(Expr* label, const SwitchBody& body, const Type* selector,
                                                         const Environment& environment) {
  if (selector->isError()) return std::nullopt;
  if (body.on == SwitchBody::On::Enum) {
    auto* name = label->as<Identifier>();
    FieldSymbol* constant = name != nullptr ? selector->classSymbol()->field(name->word.name) : nullptr;
    if (name != nullptr && constant == nullptr) {
      resolver_.missingField(selector, name->word);
      return std::nullopt;
    }
    if (constant == nullptr || !constant->isEnumConstant()) {
      context_.report(Diag::EnumLabelExpected, label->span, selector);
      return std::nullopt;
    }
    name->variable = constant;
    name->type = selector;
    return toUtf16(constant->name.text());
  }
  size_t errors = context_.diagnostics.count();
  check(label, selector, environment);
  if (context_.diagnostics.count() > errors || label->type->isError()) return std::nullopt;
  if (label->constant == nullptr) {
    context_.report(Diag::ConstantRequired, label->span, "a case label");
    return std::nullopt;
  }
  return body.on == SwitchBody::On::String ? label->constant->text()
                                           : toUtf16(std::to_string(label->constant->integer));
}

Argument* Attributor::prepareSwitch(SwitchExpr& expr, const Environment& environment) {
  Argument* choice = newArgument(Argument::Form::Choice, &expr);
  size_t errors = context_.diagnostics.count();
  attributeSwitch(expr, expr.body, choice, environment);
  if (context_.diagnostics.count() == errors && !expr.body.selector->type->isError()) checkExhaustive(expr);
  if (!choice->parts.empty()) return choice;
  return typed(&expr, context_.fail(Diag::SwitchWithoutResults, expr.span));
}

void Attributor::checkExhaustive(const SwitchExpr& expr) {
  std::unordered_set<const VariableSymbol*> covered;
  for (const SwitchCase* each : expr.body.cases) {
    if (each->labels.empty()) return;
    for (const Expr* label : each->labels) covered.insert(variableOf(label));
  }
  if (expr.body.on != SwitchBody::On::Enum) {
    context_.report(Diag::SwitchNotExhaustive, expr.span, "add a default");
    return;
  }
  std::string missing;
  for (const FieldSymbol* constant : types_.erasure(expr.body.selector->type)->classSymbol()->members().enumConstants) {
    if (!covered.contains(constant)) missing += (missing.empty() ? "it lacks " : ", ") + constant->name.string();
  }
  if (!missing.empty()) context_.report(Diag::SwitchNotExhaustive, expr.span, missing);
}

}  // namespace tamp::lang
