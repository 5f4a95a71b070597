// Abrupt completion (JLS 14.1), and the constructs that must act on it: try and synchronized. Atomic blocks
// are built from the same parts, in generate_transactions.cpp.
//
// What a construct does on the way out (run a finally clause, close, unlock, commit) is copied to each of its exits:
// the normal one, every jump across it, and a handler that rethrows. A rollback is no exit, and runs none of it.
#include <algorithm>
#include <utility>

#include "lang/lowering/code_generator.h"

namespace tamp::lang {

using bc::Op;

void CodeGenerator::within(Enclosure enclosure, const Action& body) {
  enclosures_.push_back(std::move(enclosure));
  body();
  enclosures_.pop_back();
}

size_t CodeGenerator::indexOf(const Node& target) const {
  size_t index = enclosures_.size() - 1;
  while (enclosures_[index].node != &target) --index;
  return index;
}

// Leaves enclosures until only so many remain. Each one's exit code sees only those outside it.
void CodeGenerator::leaveAndThen(size_t remaining, const Action& last) {
  if (enclosures_.size() == remaining) return last();
  Enclosure innermost = std::move(enclosures_.back());
  enclosures_.pop_back();
  const bc::ScopeId scope = code_.scope();
  if (innermost.onExit) {
    code_.resume(innermost.exitScope);
    innermost.onExit();
  }
  leaveAndThen(remaining, last);
  code_.resume(scope);
  enclosures_.push_back(std::move(innermost));
}

void CodeGenerator::jumpOut(const Node& target, Label Enclosure::* label) {
  const size_t index = indexOf(target);
  const Label destination = enclosures_[index].*label;
  leaveAndThen(index + 1, [&] { code_.jump(destination); });
}

void CodeGenerator::yield(const Yield& statement) {
  const Enclosure target = enclosures_[indexOf(*statement.target)];
  if (target.result) {
    code_.assign(target.result, evaluateAs(*statement.value, target.result.type));
  } else {
    const Label otherwise = code_.label();
    branch(*statement.value, !target.continuesWhen, otherwise);
    jumpOut(*statement.target, &Enclosure::continueLabel);
    code_.bind(otherwise);
  }
  jumpOut(*statement.target, &Enclosure::breakLabel);
}

void CodeGenerator::returnStatement(const Return& statement) {
  const TypeId result = code_.method().result;
  // Only in a clause can a method with a result have a bare return, and there it means that all is well.
  Value value = statement.value != nullptr ? evaluateAs(*statement.value, result)
                : result != bc::kVoid      ? code_.constant(result, 1)
                                           : Value();
  const auto hasFinally = [](const Enclosure& outer) { return outer.node != nullptr && outer.node->is<Try>(); };
  if (code_.isVariable(value) && std::ranges::any_of(enclosures_, hasFinally)) value = code_.copy(value);
  leaveAndThen(0, [&] {
    locate(statement.span.begin);
    code_.returnValue(value);
  });
}

void CodeGenerator::throwStatement(const Throw& statement) {
  const Value thrown = evaluateAs(*statement.exception, linker_.known(Known::Throwable));
  locate(statement.span.begin);
  code_.emit(Op::Throw, {thrown});
}

// The exit code runs outside the handler's reach. If the handler falls through, it joins the body's normal exit.
void CodeGenerator::catching(const Action& body, const Action& onExit,
                             const std::function<void(Value thrown)>& handler) {
  if (!code_.isReachable()) return;
  const size_t mark = code_.mark();
  const bc::ScopeId outer = code_.scope();
  const bc::ScopeId scope = code_.open(bc::Scope::Kind::Catch);
  within({.onExit = onExit, .exitScope = outer}, body);
  code_.resume(outer);
  if (onExit) onExit();
  handlerOf(scope, handler);
  code_.release(mark);
}

// Places the handler as the scope's target. The code before it jumps past, to where the handler falls through.
void CodeGenerator::handlerOf(bc::ScopeId scope, const std::function<void(Value thrown)>& handler) {
  const Label end = code_.label();
  code_.jump(end);
  code_.bindTarget(scope);
  handler(code_.compute(Op::Caught, linker_.known(Known::Throwable)));
  code_.bind(end);
}

void CodeGenerator::finallyDo(const Action& body, const Action& onExit) {
  catching(body, onExit, [&](Value thrown) {
    onExit();
    code_.emit(Op::Throw, {thrown});
  });
}

void CodeGenerator::tryStatement(const Try& statement) {
  const Action body = [&] { withResources(statement.resources, *statement.body); };
  const Action bodyAndCatches = [&] {
    if (statement.catches.empty()) return body();
    catching(body, {}, [&](Value thrown) { catchClauses(statement.catches, thrown); });
  };
  if (statement.finally == nullptr) return bodyAndCatches();
  within({.node = &statement}, [&] { finallyDo(bodyAndCatches, [&] { execute(*statement.finally); }); });
}

void CodeGenerator::catchClauses(List<Catch> clauses, Value thrown) {
  const Label end = code_.label();
  for (const Catch* clause : clauses) {
    const Label matched = code_.label();
    const Label next = code_.label();
    locate(clause->span.begin);
    for (const TypeTree* alternative : clause->alternatives) {
      const TypeId type = linker_.typeOf(alternative->type);
      if (type == thrown.type) continue;
      const bool isLast = alternative == clause->alternatives.back();
      code_.branch(code_.compute(Op::InstanceOf, bc::kBoolean, {thrown}, type), !isLast, isLast ? next : matched);
    }
    code_.bind(matched);
    const Value parameter = local(clause->parameter->symbol->to<LocalSymbol>());
    code_.assign(parameter, code_.convert(thrown, parameter.type));
    execute(*clause->body);
    code_.jump(end);
    code_.bind(next);
  }
  code_.emit(Op::Throw, {thrown});
  code_.bind(end);
}

// JLS 14.20.3.1
void CodeGenerator::withResources(List<Resource> resources, const Block& body) {
  if (resources.empty()) return execute(body);
  const Resource& resource = *resources[0];
  if (resource.variable != nullptr) declare(*resource.variable);
  const Value held = resource.variable != nullptr ? local(resource.variable->symbol->to<LocalSymbol>())
                                                  : evaluateTyped(*resource.expression);
  const auto closeAt = [&](Position position) {
    const Label end = code_.label();
    locate(position);
    code_.branch(bc::Condition::Eq, held, code_.constant(bc::kObject, 0), true, end);
    code_.discard(code_.invoke(*resource.close.method, {held}));
    code_.bind(end);
  };
  catching([&] { withResources(resources.subspan(1), body); }, [&] { closeAt(body.span.end - 1); },
           [&](Value thrown) {
             catching([&] { closeAt(body.span.begin); }, {},
                      [&](Value suppressed) { code_.invokeOn(thrown, "addSuppressed", {suppressed}); });
             code_.emit(Op::Throw, {thrown});
           });
}

void CodeGenerator::synchronizedStatement(const Synchronized& statement) {
  const Value monitor = evaluateAs(*statement.monitor, bc::kObject);
  synchronizedOn(code_.isVariable(monitor) ? code_.copy(monitor) : monitor, [&] {
    execute(*statement.body);
    locate(statement.span.end - 1);
  });
}

void CodeGenerator::synchronizedOn(Value monitor, const Action& body) {
  code_.emit(Op::MonitorEnter, {monitor});
  finallyDo(body, [&] { code_.emit(Op::MonitorExit, {monitor}); });
}

}  // namespace tamp::lang
