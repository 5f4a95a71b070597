// Atomic statements and methods. Each is one transaction, and what can be rolled back by itself is a transaction nested
// in that one. See bc::Scope. For example, `atomic { A } orelse { B } orcatch (E e) { H }` becomes:
//
//   transaction {
//     undoable transaction {
//       try { transaction { A } on retry { B } } catch (t) { if (t instanceof E) undo t; commit; throw t; }
//     } on undo (e) { H }
//   }
#include "lang/lowering/code_generator.h"

namespace tamp::lang {
namespace {

using bc::Op;

TypeVector typesCaughtBy(List<Catch> clauses) {
  TypeVector types;
  for (const Catch* clause : clauses) {
    for (const TypeTree* alternative : clause->alternatives) types.push_back(alternative->type);
  }
  return types;
}

}  // namespace

// Every exit commits, an exception included.
bc::ScopeId CodeGenerator::transaction(const Action& body) {
  const bc::ScopeId scope = code_.open(bc::Scope::Kind::Atomic);
  finallyDo(body, [&] { code_.commit(); });
  return scope;
}

void CodeGenerator::atomicBody(const MethodSymbol& method, const Action& body) {
  const auto rethrow = [&](Value thrown) { code_.emit(Op::Throw, {thrown}); };
  transaction([&] { undoingOn(method.rollsBackOn, body, rethrow); });
}

void CodeGenerator::atomicStatement(const Atomic& statement) {
  const auto handle = [&](Value thrown) { catchClauses(statement.catches, thrown); };
  transaction([&] { undoingOn(typesCaughtBy(statement.catches), [&] { alternatives(statement); }, handle); });
}

// The last one needs no transaction of its own, since its retry is that of the whole statement.
void CodeGenerator::alternatives(const Atomic& statement) {
  const size_t last = statement.alternatives.size() - (statement.isTry ? 0 : 1);
  const Label end = code_.label();
  for (size_t index = 0; index < last; ++index) {
    const bc::ScopeId attempt = transaction([&] { alternative(statement, index); });
    code_.jump(end);
    code_.bindTarget(attempt);
  }
  alternative(statement, last);
  code_.bind(end);
}

// The one after a tryatomic's only block throws.
void CodeGenerator::alternative(const Atomic& statement, size_t index) {
  if (index == statement.alternatives.size()) {
    locate(statement.span.begin);
    return code_.emit(Op::Throw, {code_.create("tamp.TransactionFailedException")});
  }
  if (index == 0 && statement.guard != nullptr) {
    const Label isOpen = code_.label();
    branch(*statement.guard, true, isOpen);
    locate(statement.span.begin);
    code_.emit(Op::Retry);
    code_.bind(isOpen);
  }
  const Block& block = *statement.alternatives[index];
  execute(block);
  locate(block.span.end - 1);
}

// If one of these exceptions leaves the body, the body is rolled back and the handler runs. If the handler falls
// through, it joins the body's normal exit. The caller has opened the transaction in which both run.
void CodeGenerator::undoingOn(TypeList exceptions, const Action& body,
                              const std::function<void(Value thrown)>& handler) {
  if (exceptions.empty()) return body();
  const size_t mark = code_.mark();
  const bc::ScopeId scope = code_.openUndoable();
  const Action commit = [&] { code_.commit(); };
  catching(body, commit, [&](Value thrown) {
    undoIfAnyOf(exceptions, thrown);
    commit();
    code_.emit(Op::Throw, {thrown});
  });
  handlerOf(scope, handler);
  code_.release(mark);
}

// Control goes on from here if the exception is of another class, or if the current scope cannot be undone.
void CodeGenerator::undoIfAnyOf(TypeList exceptions, Value thrown) {
  const Label matched = code_.label();
  const Label passed = code_.label();
  for (size_t index = 0; index < exceptions.size(); ++index) {
    const TypeId type = linker_.typeOf(exceptions[index]);
    if (type == thrown.type) break;
    const bool isLast = index + 1 == exceptions.size();
    code_.branch(code_.compute(Op::InstanceOf, bc::kBoolean, {thrown}, type), !isLast, isLast ? passed : matched);
  }
  code_.bind(matched);
  code_.emit(Op::Undo, {thrown}, code_.scope());
  code_.bind(passed);
}

}  // namespace tamp::lang
