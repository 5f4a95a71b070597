// The body and the clauses of an open or boosted method: see operations.h.
#include <algorithm>
#include "lang/lowering/code_generator.h"
#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

bool readsMutableState(const Node& node) {
  if (node.is<Index>() || node.is<Call>() || node.is<New>()) return true;
  if (node.is<Identifier>() || node.is<Select>()) {
    const VariableSymbol* variable = node.to<NameExpr>().variable;
    if (variable != nullptr && variable->is<FieldSymbol>() && !variable->has(kFinal)) return true;
  }
  bool reads = false;
  forEachChild(node, [&](const Node& child) { reads = reads || readsMutableState(child); });
  return reads;
}

// Making the shape does not count.
bool lockReadsMutableState(const Block* lock) {
  const auto& request = lock->statements[1]->to<ExprStmt>().expression->to<Call>();
  return readsMutableState(*lock->statements[0]) || readsMutableState(*request.arguments[1]) ||
         std::ranges::any_of(request.arguments[0]->to<Call>().arguments,
                             [](const Expr* each) { return readsMutableState(*each); });
}

}  // namespace

// The variables live in registers meanwhile, so that a rollback restores them like any others.
void CodeGenerator::withCallVariables(const CallClass& calls, const Action& body) {
  const Value call = code_.parameter(1, "$call");
  locate(calls.method->span.begin);
  for (auto [variable, field] : calls.variables) code_.assign(local(*variable), code_.load(field, call));
  finallyDo(body, [&] { saveCallVariables(calls); });
}

void CodeGenerator::saveCallVariables(const CallClass& calls) {
  for (auto [variable, field] : calls.variables) code_.store(field, code_.parameter(1, "$call"), local(*variable));
}

FieldId CodeGenerator::callField(std::string_view name) {
  return linker_.fieldOf(*linker_.libraryClass("tamp.OpenCall").field(linker_.semantics().names().intern(name)));
}

// A host's stop runs no finally clause, and may come while the commit sees to the operation's own children. So what the
// compensation needs is saved before the commit as well.
void CodeGenerator::openTransaction(const CallClass& calls, const Action& body) {
  const auto compensates = [](const Clause* clause) { return clause->when == Clause::When::Abort; };
  const Action save = [&] {
    saveCallVariables(calls);
    code_.store(callField("isCompensable"), code_.parameter(1, "$call"), code_.constant(bc::kBoolean, 1));
  };
  const bool hasCompensation = std::ranges::any_of(calls.method->declaration->operation->clauses, compensates);
  transaction(hasCompensation ? Action([&] { finallyDo(body, save); }) : body);
}

// The locks are taken before the transaction, which lets it be a hardware one (section 3.3.3 of the third paper). But
// if what they lock depends on shared data, that must be read within it.
void CodeGenerator::generateOperationBody(const CallClass& calls) {
  MethodSymbol& method = *calls.method;
  const Operation& operation = *method.declaration->operation;
  const bool isOpen = owner_.has(kOpenAtomic);
  const bool locksWithin = isOpen && (readsMutableState(*operation.variables) ||
                                      std::ranges::any_of(operation.locks, lockReadsMutableState));
  const Value call = code_.parameter(1, "$call");
  const FieldId hasRunField = callField("hasRun");
  const Value hasRun = code_.variable(bc::kBoolean, "$hasRun");
  const Action takeLocks = [&] {
    execute(*operation.variables);
    for (const Block* lock : operation.locks) execute(*lock);
  };
  const Action enter = [&] {
    if (locksWithin) takeLocks();
    code_.emit(bc::Op::Const, {}, 1, hasRun);
    if (!isOpen) code_.store(hasRunField, call, hasRun);  // From here it cannot be given up.
    generateBody(method, *operation.body);
  };
  withCallVariables(calls, [&] {
    if (!locksWithin) takeLocks();
    if (!isOpen) return enter();
    code_.emit(bc::Op::Const, {}, 0, hasRun);
    finallyDo([&] { openTransaction(calls, enter); }, [&] { code_.store(hasRunField, call, hasRun); });
  });
  finish(operation.body->span.end);
}

void CodeGenerator::generateClause(const CallClass& calls, const Clause& clause) {
  const Action body = [&] {
    execute(*clause.body);
    locate(clause.span.end - 1);
  };
  withCallVariables(calls, owner_.has(kOpenAtomic) ? Action([&] { transaction(body); }) : body);
  code_.returnValue(code_.constant(bc::kBoolean, 1));
  finish(clause.span.end);
}

}  // namespace tamp::lang
