// Statements (JLS 14) other than those in generate_exits.cpp, and switches of both kinds.
#include "lang/lowering/code_generator.h"
#include "lang/source/limits.h"

namespace tamp::lang {
namespace {

using bc::Op;

// String.hashCode
int32_t hashOf(std::u16string_view text) {
  uint32_t hash = 0;
  for (const char16_t unit : text) hash = (hash * 31) + unit;
  return static_cast<int32_t>(hash);
}

int32_t keyOf(const Expr& label) {
  if (label.constant != nullptr) return static_cast<int32_t>(label.constant->integer);
  return variableOf(&label)->to<FieldSymbol>().ordinal;
}

}  // namespace

void CodeGenerator::execute(const Stmt& statement) {
  if (!code_.isReachable()) return;
  if (code_.size() > kMaxInstructions) linker_.stop(Diag::MethodTooLarge, statement.span, kMaxInstructions);
  const size_t mark = code_.mark();
  locate(statement.span.begin);
  dispatch(statement);
  code_.release(mark);
}

void CodeGenerator::execute(List<Stmt> statements) {
  for (const Stmt* statement : statements) execute(*statement);
}

void CodeGenerator::dispatch(const Stmt& statement) {
  switch (statement.kind) {
    case NodeKind::Block: return execute(statement.to<Block>().statements);
    case NodeKind::LocalVariables:
      for (const VariableDecl* variable : statement.to<LocalVariables>().variables) declare(*variable);
      return;
    case NodeKind::LocalClass: return worklist_.declare(*statement.to<LocalClass>().declaration->symbol);
    case NodeKind::ExprStmt: return evaluateForEffect(*statement.to<ExprStmt>().expression);
    case NodeKind::If: return ifStatement(statement.to<If>());
    case NodeKind::While: return loop(statement, statement.to<While>().condition, *statement.to<While>().body);
    case NodeKind::DoWhile: return doWhile(statement.to<DoWhile>());
    case NodeKind::For: return forLoop(statement.to<For>());
    case NodeKind::ForEach: return forEach(statement.to<ForEach>());
    case NodeKind::Labeled: return labeled(statement.to<Labeled>());
    case NodeKind::SwitchStmt: return switchCases({.node = &statement}, statement.to<SwitchStmt>().body);
    case NodeKind::Break: return jumpOut(*statement.to<Break>().target, &Enclosure::breakLabel);
    case NodeKind::Continue: return jumpOut(*statement.to<Continue>().target, &Enclosure::continueLabel);
    case NodeKind::Yield: return yield(statement.to<Yield>());
    case NodeKind::Return: return returnStatement(statement.to<Return>());
    case NodeKind::Throw: return throwStatement(statement.to<Throw>());
    case NodeKind::Try: return tryStatement(statement.to<Try>());
    case NodeKind::Synchronized: return synchronizedStatement(statement.to<Synchronized>());
    case NodeKind::Atomic: return atomicStatement(statement.to<Atomic>());
    case NodeKind::Retry: return code_.emit(Op::Retry);
    default: return;  // Assertions are disabled, as they are by default in Java.
  }
}

void CodeGenerator::declare(const VariableDecl& variable) {
  if (variable.initializer == nullptr) return;
  const size_t mark = code_.mark();
  const Value target = local(variable.symbol->to<LocalSymbol>());
  locate(variable.word.span.begin);
  code_.assign(target, evaluateAs(*variable.initializer, target.type));
  code_.release(mark);
}

void CodeGenerator::ifStatement(const If& statement) {
  const Label end = code_.label();
  const Stmt* rest = &statement;
  while (rest != nullptr && rest->is<If>()) {
    const auto& link = rest->to<If>();
    const Label otherwise = code_.label();
    locate(link.condition->span.begin);
    branch(*link.condition, false, otherwise);
    execute(*link.then);
    rest = link.otherwise;
    if (rest != nullptr) code_.jump(end);
    code_.bind(otherwise);
  }
  if (rest != nullptr) execute(*rest);
  code_.bind(end);
}

void CodeGenerator::loop(const Stmt& statement, const Expr* condition, const Stmt& body, List<Expr> updates) {
  const Label top = code_.label();
  const Label end = code_.label();
  code_.bind(top);
  if (condition != nullptr) {
    locate(condition->span.begin);
    branch(*condition, false, end);
  }
  loopBody(statement, body, end);
  for (const Expr* update : updates) {
    locate(update->span.begin);
    evaluateForEffect(*update);
  }
  code_.jump(top);
  code_.bind(end);
}

void CodeGenerator::loopBody(const Stmt& statement, const Stmt& body, Label end) {
  const Label next = code_.label();
  within({.node = &statement, .breakLabel = end, .continueLabel = next}, [&] { execute(body); });
  code_.bind(next);
  locate(statement.span.begin);
}

void CodeGenerator::doWhile(const DoWhile& statement) {
  const Label top = code_.label();
  const Label end = code_.label();
  code_.bind(top);
  loopBody(statement, *statement.body, end);
  locate(statement.condition->span.begin);
  branch(*statement.condition, true, top);
  code_.bind(end);
}

void CodeGenerator::forLoop(const For& statement) {
  execute(statement.initializers);
  loop(statement, statement.condition, *statement.body, statement.updates);
}

// JLS 14.14.2
void CodeGenerator::forEach(const ForEach& statement) {
  Value iterable = evaluateTyped(*statement.iterable);
  const Value variable = local(statement.variable->symbol->to<LocalSymbol>());
  const auto runWith = [&](Value element, Label end) {
    code_.assign(variable, convertFrom(statement.elementType, element, variable.type));
    loopBody(statement, *statement.body, end);
  };
  if (const TypeId elementType = linker_.elementOf(iterable.type); elementType != bc::kNone) {
    if (code_.isVariable(iterable)) iterable = code_.copy(iterable);
    const Value array = code_.exactly(iterable);
    countUpTo(code_.compute(Op::ArrayLength, bc::kInt, {array}), [&](Value index, Label end) {
      runWith(code_.compute(Op::GetElement, elementType, {array, index}), end);
    });
    return;
  }
  const Value iterator = code_.invokeOn(code_.convert(iterable, linker_.known(Known::Iterable)), "iterator");
  const Label top = code_.label();
  const Label end = code_.label();
  code_.bind(top);
  code_.branch(code_.invokeOn(iterator, "hasNext"), false, end);
  runWith(code_.invokeOn(iterator, "next"), end);
  code_.jump(top);
  code_.bind(end);
}

void CodeGenerator::countUpTo(Value limit, const std::function<void(Value index, Label end)>& body) {
  const Value index = code_.constant(bc::kInt, 0);
  const Label top = code_.label();
  const Label end = code_.label();
  code_.bind(top);
  code_.branch(bc::Condition::Lt, index, limit, false, end);
  body(index, end);
  code_.emit(Op::Add, {index, code_.constant(bc::kInt, 1)}, 0, index);
  code_.jump(top);
  code_.bind(end);
}

void CodeGenerator::labeled(const Labeled& statement) {
  const Label end = code_.label();
  within({.node = &statement, .breakLabel = end}, [&] { execute(*statement.body); });
  code_.bind(end);
}

Value CodeGenerator::switchExpression(const SwitchExpr& expression) {
  const Value result = code_.temporary(linker_.typeOf(expression.type));
  switchCases({.node = &expression, .result = result}, expression.body);
  return result;
}

void CodeGenerator::branchOnSwitch(const SwitchExpr& expression, bool when, Label target) {
  switchCases({.node = &expression, .continueLabel = target, .continuesWhen = when}, expression.body);
}

void CodeGenerator::switchCases(Enclosure enclosure, const SwitchBody& body) {
  const Label end = enclosure.breakLabel = code_.label();
  const Label unmatched = enclosure.node->is<SwitchExpr>() ? code_.label() : end;
  Label otherwise = unmatched;
  std::vector<Label> starts;
  for (const SwitchCase* clause : body.cases) {
    starts.push_back(code_.label());
    if (clause->labels.empty()) otherwise = starts.back();
  }
  selectCase(body, starts, otherwise);
  within(std::move(enclosure), [&] {
    for (size_t index = 0; index < starts.size(); ++index) {
      code_.bind(starts[index]);
      execute(body.cases[index]->statements);
      if (body.hasArrows) code_.jump(end);
    }
  });
  if (unmatched != end && otherwise == unmatched) {
    // The labels cover the whole enum, which in a closed world cannot gain a constant.
    code_.bind(unmatched);
    code_.emit(Op::Throw, {code_.constant(linker_.known(Known::Throwable), 0)});
  }
  code_.bind(end);
}

void CodeGenerator::selectCase(const SwitchBody& body, std::span<const Label> starts, Label otherwise) {
  const size_t mark = code_.mark();
  const Value selector = evaluateTyped(*body.selector);
  if (body.on == SwitchBody::On::String) {
    selectString(body, selector, starts, otherwise);
  } else {
    std::vector<Emitter::Case> cases;
    for (size_t index = 0; index < starts.size(); ++index) {
      for (const Expr* label : body.cases[index]->labels) cases.push_back({keyOf(*label), starts[index]});
    }
    const Value key = body.on == SwitchBody::On::Enum
                          ? code_.invokeOn(code_.convert(selector, linker_.known(Known::Enum)), "ordinal")
                          : code_.convert(selector, bc::kInt);
    code_.switchOn(key, std::move(cases), otherwise);
  }
  code_.release(mark);
}

// Switches on the hash code, then tries each label that has it.
void CodeGenerator::selectString(const SwitchBody& body, Value selector, std::span<const Label> starts,
                                 Label otherwise) {
  std::map<int32_t, std::vector<std::pair<std::u16string, Label>>> labelsByHash;
  for (size_t index = 0; index < starts.size(); ++index) {
    for (const Expr* label : body.cases[index]->labels) {
      const std::u16string text = label->constant->text();
      labelsByHash[hashOf(text)].emplace_back(text, starts[index]);
    }
  }
  std::vector<Emitter::Case> cases;
  cases.reserve(labelsByHash.size());
  for (const auto& entry : labelsByHash) cases.push_back({entry.first, code_.label()});
  code_.switchOn(code_.invokeOn(selector, "hashCode"), cases, otherwise);
  const size_t mark = code_.mark();
  for (const Emitter::Case& bucket : cases) {
    code_.bind(bucket.target);
    for (const auto& [text, start] : labelsByHash[bucket.key]) {
      code_.branch(code_.invokeOn(selector, "equals", {code_.string(text)}), true, start);
      code_.release(mark);
    }
    code_.jump(otherwise);
  }
}

}  // namespace tamp::lang
