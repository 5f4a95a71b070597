// Labels, and where break, continue, yield and return go (JLS 14.15 to 14.17, 14.21).
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/completion.h"

namespace tamp::lang {
namespace {

bool isLoop(const Node* node) {
  return node->is<While>() || node->is<DoWhile>() || node->is<For>() || node->is<ForEach>();
}

bool hasLabel(const Node* node, Name label) { return node->is<Labeled>() && node->to<Labeled>().label.name == label; }

const JumpTarget* innermostSwitchExpr(const Environment& environment) {
  const JumpTarget* target = environment.jumps;
  while (target != nullptr && target->results == nullptr) target = target->parent;
  return target;
}

}  // namespace

Environment Attributor::withJumpTarget(Node& node, const Environment& environment, Argument* results) {
  Environment inner = environment;
  inner.jumps = context_.arena.make<JumpTarget>(JumpTarget{environment.jumps, &node, results});
  return inner;
}

void Attributor::attributeLabeled(Labeled& labeled, Environment& environment) {
  Word label = labeled.label;
  // `atomic:` blocks may nest like any others.
  for (const JumpTarget* target = environment.jumps; target != nullptr; target = target->parent) {
    if (!hasLabel(target->node, label.name) || labeled.body->is<Atomic>()) continue;
    context_.report(Diag::AlreadyDeclared, label.span, "label", label.name);
  }
  Environment inner = withJumpTarget(labeled, environment);
  attributeStatement(labeled.body, inner);
  if (hasSeenPatterns_ && std::ranges::count(completionOf(*labeled.body).breaks, label.name) == 0) {
    environment.locals = inner.locals;
  }
}

Stmt* Attributor::findJumpTarget(const Stmt& jump, Word label, const Environment& environment) {
  bool isBreak = jump.is<Break>();
  for (const JumpTarget* target = environment.jumps; target != nullptr; target = target->parent) {
    if (target->results != nullptr) {
      context_.report(Diag::JumpOutOfSwitchExpr, jump.span, isBreak ? "break" : "continue");
      return nullptr;
    }
    auto* statement = static_cast<Stmt*>(target->node);
    if (!label.name && (isLoop(statement) || (isBreak && statement->is<SwitchStmt>()))) return statement;
    if (!label.name || !hasLabel(statement, label.name)) continue;
    if (isBreak) return statement;
    while (auto* labeled = statement->as<Labeled>()) statement = labeled->body;
    if (!isLoop(statement)) context_.report(Diag::NotALoopLabel, label.span, label.name);
    return statement;
  }
  if (label.name) {
    context_.report(Diag::UnknownLabel, label.span, label.name);
  } else {
    context_.report(Diag::JumpOutside, jump.span, isBreak ? "break" : "continue",
                    isBreak ? "a switch or a loop" : "a loop");
  }
  return nullptr;
}

void Attributor::attributeYield(Yield& statement, const Environment& environment) {
  const JumpTarget* target = innermostSwitchExpr(environment);
  if (target == nullptr) {
    context_.report(Diag::JumpOutside, statement.span, "yield", "a switch expression");
    return;
  }
  statement.target = &target->node->to<SwitchExpr>();
  statement.target->results.push_back(statement.value);
  target->results->parts.push_back(prepare(statement.value, environment));
}

void Attributor::attributeReturn(Return& statement, const Environment& environment) {
  const MethodSymbol* method = environment.method;
  if (innermostSwitchExpr(environment) != nullptr) {
    context_.report(Diag::JumpOutOfSwitchExpr, statement.span, "return");
  } else if (environment.lambda != nullptr) {
    if (statement.value != nullptr) environment.lambda->results->parts.push_back(prepare(statement.value, environment));
  } else if (const Clause* clause = environment.clause) {
    if (statement.value == nullptr) return;
    if (clause->when == Clause::When::Validate)
      return check(statement.value, types_.primitive(Primitive::Boolean), environment);
    context_.report(Diag::ReturnValueUnexpected, statement.value->span,
                    "an " + std::string(Clause::kWords[static_cast<size_t>(clause->when)]) + " clause");
  } else if (method == nullptr) {
    context_.report(Diag::JumpOutside, statement.span, "return", "a method");
  } else if (method->declaration->isCompact) {
    context_.report(Diag::ReturnInCompactConstructor, statement.span);
  } else if (const Type* result = environment.method->result(); statement.value == nullptr) {
    if (!result->isVoid()) context_.report(Diag::ReturnValueMissing, statement.span, result);
  } else if (result->isVoid()) {
    context_.report(Diag::ReturnValueUnexpected, statement.value->span,
                    method->isConstructor ? "a constructor" : "a void method");
  } else {
    check(statement.value, result, environment);
  }
}

}  // namespace tamp::lang
