// Statements (JLS 14), apart from jumps and switches. One that declares something adds it to the environment given.
#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/attribution/completion.h"
#include "lang/semantics/attribution/folding.h"

namespace tamp::lang {

void Attributor::attributeStatement(Stmt* statement, Environment& environment) {
  switch (statement->kind) {
    case NodeKind::Block: attributeBlock(statement->to<Block>(), environment); break;
    case NodeKind::LocalVariables:
      for (VariableDecl* variable : statement->to<LocalVariables>().variables) {
        attributeVariable(*variable, LocalSymbol::Role::Variable, environment);
      }
      break;
    case NodeKind::LocalClass: attributeLocalClass(*statement->to<LocalClass>().declaration, environment); break;
    case NodeKind::ExprStmt: attribute(statement->to<ExprStmt>().expression, environment); break;
    case NodeKind::If: attributeIf(statement->to<If>(), environment); break;
    case NodeKind::While: {
      auto& loop = statement->to<While>();
      attributeLoop(loop, loop.condition, loop.body, environment, environment);
      break;
    }
    case NodeKind::DoWhile: attributeDoWhile(statement->to<DoWhile>(), environment); break;
    case NodeKind::For: attributeFor(statement->to<For>(), environment); break;
    case NodeKind::ForEach: attributeForEach(statement->to<ForEach>(), environment); break;
    case NodeKind::Labeled: attributeLabeled(statement->to<Labeled>(), environment); break;
    case NodeKind::SwitchStmt:
      attributeSwitch(*statement, statement->to<SwitchStmt>().body, nullptr, environment);
      break;
    case NodeKind::Break:
      statement->to<Break>().target = findJumpTarget(*statement, statement->to<Break>().label, environment);
      break;
    case NodeKind::Continue:
      statement->to<Continue>().target = findJumpTarget(*statement, statement->to<Continue>().label, environment);
      break;
    case NodeKind::Yield: attributeYield(statement->to<Yield>(), environment); break;
    case NodeKind::Return: attributeReturn(statement->to<Return>(), environment); break;
    case NodeKind::Throw: attributeThrow(statement->to<Throw>(), environment); break;
    case NodeKind::Try: attributeTry(statement->to<Try>(), environment); break;
    case NodeKind::Synchronized: attributeSynchronized(statement->to<Synchronized>(), environment); break;
    case NodeKind::Assert: attributeAssert(statement->to<Assert>(), environment); break;
    case NodeKind::Atomic: attributeAtomic(statement->to<Atomic>(), environment); break;
    case NodeKind::Clause: attributeClause(statement->to<Clause>(), environment); break;
    default: break;
  }
}

void Attributor::attributeScoped(Stmt* statement, Environment environment) {
  attributeStatement(statement, environment);
}

void Attributor::attributeBlock(Block& block, Environment environment) {
  for (Stmt* statement : block.statements) attributeStatement(statement, environment);
}

void Attributor::attributeVariable(VariableDecl& variable, LocalSymbol::Role role, Environment& environment) {
  const Type* type = variable.typeTree != nullptr ? resolver_.resolve(variable.typeTree, environment) : nullptr;
  LocalSymbol* local = newLocal(variable, type, role, environment);
  declare(local, environment);
  if (type == nullptr) {
    local->declaredType = inferVariableType(variable, environment);
  } else if (variable.initializer != nullptr) {
    check(variable.initializer, type, environment);
  }
  if (local->has(kFinal) && variable.initializer != nullptr) {
    local->value = foldConversion(context_.arena, *variable.initializer, local->declaredType);
  }
}

// JLS 14.4.1
const Type* Attributor::inferVariableType(VariableDecl& variable, const Environment& environment) {
  auto refuse = [&](const char* reason) {
    return context_.fail(Diag::CannotInferVariable, variable.word.span, variable.word.name, reason);
  };
  if (variable.initializer == nullptr) return refuse("it has no initializer");
  const Expr* initializer = withoutParentheses(variable.initializer);
  if (initializer->is<ArrayInitializer>()) return refuse("an array initializer needs a declared type");
  if (initializer->is<Lambda>() || initializer->is<MethodReference>()) {
    return refuse("a lambda or method reference needs a declared type");
  }
  const Type* type = attributeValue(variable.initializer, environment);
  return type->isNull() ? refuse("its initializer is null") : types_.upwardProjection(type);
}

void Attributor::attributeIf(If& statement, Environment& environment) {
  const Expr* condition = statement.condition;
  attributeCondition(statement.condition, environment);
  attributeScoped(statement.then, withBindings(condition, true, environment));
  if (statement.otherwise != nullptr) attributeScoped(statement.otherwise, withBindings(condition, false, environment));

  // JLS 6.3.2.2
  if (bindingsOf(condition, true).empty() && bindingsOf(condition, false).empty()) return;
  bool thenCompletes = completionOf(*statement.then).isNormal;
  bool otherwiseCompletes = statement.otherwise == nullptr || completionOf(*statement.otherwise).isNormal;
  if (thenCompletes != otherwiseCompletes) environment = withBindings(condition, thenCompletes, environment);
}

// JLS 6.3.2.3: what the condition binds when false is in scope after a loop that nothing breaks out of.
void Attributor::attributeLoop(Stmt& loop, Expr* condition, Stmt* body, const Environment& inner, Environment& after) {
  if (condition != nullptr) attributeCondition(condition, inner);
  Environment inBody = withJumpTarget(loop, withBindings(condition, true, inner));
  attributeScoped(body, inBody);
  if (auto* counted = loop.as<For>()) {
    for (Expr* update : counted->updates) attribute(update, inBody);
  }
  if (bindingsOf(condition, false).empty()) return;
  if (std::ranges::count(completionOf(*body).breaks, Name()) == 0) after = withBindings(condition, false, after);
}

void Attributor::attributeDoWhile(DoWhile& loop, Environment& environment) {
  attributeScoped(loop.body, withJumpTarget(loop, environment));
  attributeCondition(loop.condition, environment);
  if (bindingsOf(loop.condition, false).empty()) return;
  if (std::ranges::count(completionOf(*loop.body).breaks, Name()) == 0) {
    environment = withBindings(loop.condition, false, environment);
  }
}

void Attributor::attributeFor(For& loop, Environment& environment) {
  Environment inner = environment;
  for (Stmt* initializer : loop.initializers) attributeStatement(initializer, inner);
  attributeLoop(loop, loop.condition, loop.body, inner, environment);
}

void Attributor::attributeForEach(ForEach& loop, Environment environment) {
  attributeValue(loop.iterable, environment);
  loop.elementType = elementTypeOf(*loop.iterable);
  VariableDecl& variable = *loop.variable;
  const Type* type = variable.typeTree != nullptr ? resolver_.resolve(variable.typeTree, environment)
                                                  : types_.upwardProjection(loop.elementType);
  if (!types_.isLooselyConvertible(loop.elementType, type)) {
    context_.report(Diag::TypeMismatch, loop.iterable->span, type, loop.elementType, " among the elements");
  }
  declare(newLocal(variable, type, LocalSymbol::Role::Variable, environment), environment);
  attributeScoped(loop.body, withJumpTarget(loop, environment));
}

const Type* Attributor::elementTypeOf(const Expr& iterable) {
  const Type* type = types_.capture(TypeSystem::upperBound(iterable.type));
  if (const auto* array = type->as<ArrayType>()) return array->element;
  const ClassType* seen = types_.asSuper(type, types_.known(Known::Iterable)->symbol);
  if (seen == nullptr) return context_.fail(Diag::NotIterable, iterable.span, iterable.type);
  return seen->arguments.empty() ? types_.object() : seen->arguments.front();
}

void Attributor::attributeTry(Try& statement, const Environment& environment) {
  Environment inner = withOwnThrown(environment);
  for (Resource* resource : statement.resources) attributeResource(*resource, inner);
  attributeBlock(*statement.body, inner);
  attributeCatches(statement.catches, inner, environment);
  if (statement.finally != nullptr) attributeBlock(*statement.finally, environment);
}

// For code that catch clauses cover. Where exceptions are being collected, its own are kept apart.
Environment Attributor::withOwnThrown(Environment environment) {
  if (environment.thrown != nullptr) environment.thrown = context_.arena.make<TypeVector>();
  return environment;
}

// `inner` is the environment of the covered code. What that throws and no clause catches is passed on.
void Attributor::attributeCatches(List<Catch> clauses, const Environment& inner, const Environment& environment) {
  for (Catch* clause : clauses) {
    attributeCatch(*clause, environment);
    if (inner.thrown == nullptr) continue;
    for (const TypeTree* caught : clause->alternatives) {
      std::erase_if(*inner.thrown, [&](const Type* exception) { return types_.isSubtype(exception, caught->type); });
    }
  }
  if (inner.thrown != nullptr) {
    for (const Type* exception : *inner.thrown) noteThrown(exception, environment);
  }
}

void Attributor::attributeResource(Resource& resource, Environment& environment) {
  const Type* type = nullptr;
  Span span;
  if (VariableDecl* variable = resource.variable) {
    attributeVariable(*variable, LocalSymbol::Role::Resource, environment);
    variable->symbol->flags |= kFinal;
    type = variable->symbol->type();
    span = variable->word.span;
  } else {
    type = attributeValue(resource.expression, environment);
    span = resource.expression->span;
  }
  const ClassType* closeable = types_.known(Known::AutoCloseable);
  if (type->isError() || type->isNull() || !types_.isSubtype(type, closeable)) {
    context_.report(Diag::TypeMismatch, span, closeable, type, "");
    return;
  }
  const Type* site = siteOf(type, span);
  Word close{context_.names.intern("close"), span};
  Applicable* chosen = resolveCall({.word = close}, {resolver_.findMethods(site, close.name), site}, environment);
  if (chosen == nullptr) return;
  resource.close = {chosen->method, {}, types_.list(chosen->signature.thrown)};
  for (const Type* exception : resource.close.thrown) noteThrown(exception, environment);
}

void Attributor::attributeCatch(Catch& clause, Environment environment) {
  TypeVector caught;
  for (TypeTree* tree : clause.alternatives) {
    const Type* type = resolver_.resolve(tree, environment);
    if (!type->is<ClassType>() || !types_.isSubtype(type, types_.known(Known::Throwable))) {
      type = context_.fail(Diag::NotThrowable, tree->span, type);
    }
    for (const Type* earlier : caught) {
      if (types_.isSubtype(type, earlier)) context_.report(Diag::RelatedAlternatives, tree->span, type, earlier);
      if (types_.isSubtype(earlier, type)) context_.report(Diag::RelatedAlternatives, tree->span, earlier, type);
    }
    caught.push_back(type);
  }
  LocalSymbol* parameter =
      newLocal(*clause.parameter, types_.leastUpperBound(caught), LocalSymbol::Role::CatchParameter, environment);
  if (caught.size() > 1) parameter->flags |= kFinal;
  declare(parameter, environment);
  attributeBlock(*clause.body, environment);
}

void Attributor::attributeThrow(Throw& statement, const Environment& environment) {
  const Type* type = attributeValue(statement.exception, environment);
  if (!types_.isSubtype(type, types_.known(Known::Throwable))) {
    context_.report(Diag::NotThrowable, statement.exception->span, type);
    return;
  }
  noteThrown(type, environment);
}

void Attributor::attributeSynchronized(Synchronized& statement, const Environment& environment) {
  const Type* type = attributeValue(statement.monitor, environment);
  if (type->isPrimitive() || type->isNull()) {
    context_.report(Diag::TypeMismatch, statement.monitor->span, "an object", type, "");
  }
  attributeBlock(*statement.body, environment);
}

void Attributor::attributeClause(Clause& clause, Environment environment) {
  environment.clause = &clause;
  attributeBlock(*clause.body, environment);
}

void Attributor::attributeAssert(Assert& statement, const Environment& environment) {
  attributeCondition(statement.condition, environment);
  if (statement.detail != nullptr) attributeValue(statement.detail, environment);
}

void Attributor::attributeAtomic(Atomic& statement, const Environment& environment) {
  const Environment inner = withOwnThrown(environment);
  if (statement.guard != nullptr) attributeCondition(statement.guard, inner);
  attributeBlock(*statement.alternatives.front(), withBindings(statement.guard, true, inner));
  for (Block* alternative : statement.alternatives.subspan(1)) attributeBlock(*alternative, inner);
  attributeCatches(statement.catches, inner, environment);
}

}  // namespace tamp::lang
