// Definite assignment (JLS 16), of local variables and blank final fields. It also finds which locals are effectively
// final, which depends on the same facts (JLS 4.12.4).
//
// The JLS defines what is unassigned in a loop by trying an assumption, which takes time exponential in the nesting.
// Here a loop is visited once, and then its assignments are judged again by what its back edge carries.
//
// A rollback restores locals, so each alternative and orcatch clause of an atomic statement starts from the state
// before it.
#include <unordered_map>
#include <utility>

#include "lang/flow/analyses.h"
#include "lang/flow/assignment_state.h"
#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

using State = AssignmentState;

struct Outcomes {
  State whenTrue;
  State whenFalse;
};

bool isBlank(const VariableSymbol& variable) {
  return variable.declaration == nullptr || variable.declaration->initializer == nullptr;
}

// The rules apply to a simple name, and to one qualified by a plain `this`.
bool isSimpleName(const Expr& name) {
  const auto* select = name.as<Select>();
  const auto* self = select != nullptr ? withoutParentheses(select->qualifier)->as<This>() : nullptr;
  return select == nullptr || (self != nullptr && self->qualifier == nullptr);
}

class DefiniteAssignment {
 public:
  DefiniteAssignment(FlowFacts& facts, Diagnostics& diagnostics) : facts_(facts), diagnostics_(diagnostics) {}

  void checkClass(const ClassCode& code) {
    const size_t outerFirstField = std::exchange(firstField_, variables_.size());
    if (code.includesStatics) asBody([&] { checkStatics(code); });
    if (!code.constructors.empty()) asBody([&] { checkConstruction(code); });
    for (const MethodSymbol* method : code.methods) asBody([&] { visit(*method->declaration->body); });
    for (ClassSymbol* member : code.memberClasses) checkClass(allCodeOf(*member));
    firstField_ = outerFirstField;
  }

 private:
  struct Jump {
    const Node* statement;
    const Node* target;  // Null for a return.
    State state;
    bool yieldsTrue = false;
  };

  struct Assignment {
    size_t index;
    Span span;
  };

  // Where things stood when a loop or a try statement began.
  struct Mark {
    size_t variables;
    size_t jumps;
    size_t assignments;
  };

  Mark mark() const { return {variables_.size(), jumps_.size(), assignments_.size()}; }

  // Code that runs at some other time: it sees what is assigned so far, and changes nothing.
  template <typename Body>
  void asBody(Body body) {
    const Mark start = mark();
    const State outer = state_;
    const size_t outerFirstOwn = std::exchange(firstOwn_, variables_.size());
    state_.isReached = true;
    body();
    firstOwn_ = outerFirstOwn;
    state_ = outer;
    forget(start.variables);
    jumps_.resize(start.jumps);
    assignments_.resize(start.assignments);
  }

  // Classes

  std::vector<const FieldSymbol*> declareBlankFinals(ClassSymbol& symbol, bool ofStatics) {
    std::vector<const FieldSymbol*> fields;
    for (const FieldSymbol* field : symbol.members().fields) {
      if (!field->has(kFinal) || field->isStatic() != ofStatics || !isBlank(*field)) continue;
      fields.push_back(field);
      declare(*field);
    }
    return fields;
  }

  // Reported at the given place, or else at the field.
  void requireAssigned(const std::vector<const FieldSymbol*>& fields, const State& state, Span place = {}) {
    for (const FieldSymbol* field : fields) {
      if (!state.maybeUnassigned.has(indexes_.at(field))) continue;
      diagnostics_.report(Diag::FinalFieldUnassigned, place.begin != kNowhere ? place : field->span, field->name);
    }
  }

  void checkStatics(const ClassCode& code) {
    const std::vector<const FieldSymbol*> fields = declareBlankFinals(*code.symbol, true);
    for (const Node* initializer : code.staticInitializers) visit(*initializer);
    requireAssigned(fields, state_);
  }

  void checkConstruction(const ClassCode& code) {
    const std::vector<const FieldSymbol*> fields = declareBlankFinals(*code.symbol, false);
    for (const Node* initializer : code.instanceInitializers) visit(*initializer);
    const State initialized = state_;
    for (const MethodSymbol* constructor : code.constructors) {
      state_ = initialized;
      if (constructor->declaration != nullptr) {
        checkConstructor(*constructor, fields);
      } else if (constructor->implicit != Implicit::CanonicalConstructor) {
        requireAssigned(fields, state_);
      }
    }
  }

  void checkConstructor(const MethodSymbol& constructor, const std::vector<const FieldSymbol*>& fields) {
    const Block& body = *constructor.declaration->body;
    if (constructor.declaration->isCompact) return asBody([&] { visit(body); });
    if (constructor.constructorCall != nullptr && !constructor.constructorCall->isSuper) {
      for (const FieldSymbol* field : fields) state_.assign(indexes_.at(field));
    }
    const size_t firstJump = jumps_.size();
    visit(body);
    for (const Jump& jump : std::span(jumps_).subspan(firstJump)) {
      requireAssigned(fields, jump.state, jump.statement->span);
    }
    jumps_.resize(firstJump);
    requireAssigned(fields, state_, closingBraceOf(body));
  }

  // Variables. Parameters and the like are assigned from the start, so they are not tracked.

  size_t declare(const VariableSymbol& variable) {
    const size_t index = indexes_[&variable] = variables_.size();
    variables_.push_back(&variable);
    state_.declare(index);
    return index;
  }

  void forget(size_t remaining) {
    for (; variables_.size() > remaining; variables_.pop_back()) indexes_.erase(variables_.back());
  }

  std::optional<size_t> indexOf(const Expr& name) const {
    const auto found = indexes_.find(variableOf(&name));
    if (found == indexes_.end() || !isSimpleName(name)) return std::nullopt;
    const bool isOuterField = found->first->is<FieldSymbol>() && found->second < firstField_;
    return isOuterField ? std::nullopt : std::optional(found->second);
  }

  void localVariables(const LocalVariables& node) {
    for (const VariableDecl* variable : node.variables) {
      const size_t index = declare(*variable->symbol);
      if (variable->initializer == nullptr) continue;
      visit(*variable->initializer);
      state_.assign(index);
    }
  }

  void read(const NameExpr& name) {
    visitChildren(name);
    const std::optional<size_t> index = indexOf(name);
    if (!index || !state_.maybeUnassigned.has(*index) || name.constant != nullptr) return;
    diagnostics_.report(Diag::MaybeUnassigned, name.word.span, name.word.name);
    state_.maybeUnassigned.remove(*index);
  }

  void write(const Expr& target) {
    const VariableSymbol* variable = variableOf(&target);
    if (variable == nullptr) return;
    const Span span = target.to<NameExpr>().word.span;
    const std::optional<size_t> index = indexOf(target);
    if (!index || *index < firstOwn_ || (variable->has(kFinal) && !isBlank(*variable))) {
      // As in the JDK, an assignment under `if (false)` leaves even a parameter effectively final.
      if (state_.isReached || variable->has(kFinal)) noteReassignment(*variable, Diag::FinalCannotBeAssigned, span);
    } else if (state_.maybeAssigned.has(*index)) {
      noteReassignment(*variable, Diag::FinalMaybeAssigned, span);
    } else if (state_.isReached) {
      assignments_.push_back({*index, span});
    }
    if (index) state_.assign(*index);
  }

  void noteReassignment(const VariableSymbol& variable, Diag ifFinal, Span span) {
    if (variable.has(kFinal)) {
      diagnostics_.report(ifFinal, span, variable.name);
    } else if (variable.is<LocalSymbol>()) {
      facts_.reassigned.insert(&variable);
    }
  }

  // Expressions

  void visitChildren(const Node& node) {
    forEachChild(node, [this](const Node& child) { visit(child); });
  }

  void visit(const Node& node) {
    switch (node.kind) {
      case NodeKind::Identifier:
      case NodeKind::Select: return read(node.to<NameExpr>());
      case NodeKind::Assign: return assignment(node.to<Assign>());
      case NodeKind::Unary: return unary(node.to<Unary>());
      case NodeKind::Binary:
        return node.to<Binary>().op >= BinaryOp::LogicalAnd ? merge(condition(node.to<Expr>())) : visitChildren(node);
      case NodeKind::Conditional:
      case NodeKind::SwitchExpr: return merge(condition(node.to<Expr>()));
      case NodeKind::Clause:
      case NodeKind::Lambda: return asBody([&] { visitChildren(node); });
      case NodeKind::ClassDecl: return checkClass(allCodeOf(*node.to<ClassDecl>().symbol));
      case NodeKind::Block: return block(node.to<Block>());
      case NodeKind::LocalVariables: return localVariables(node.to<LocalVariables>());
      case NodeKind::If: return ifStatement(node.to<If>());
      case NodeKind::While: return loop(node, node.to<While>().condition, *node.to<While>().body);
      case NodeKind::DoWhile: return doWhile(node.to<DoWhile>());
      case NodeKind::For: return forLoop(node.to<For>());
      case NodeKind::ForEach: return forEach(node.to<ForEach>());
      case NodeKind::Labeled: return labeled(node.to<Labeled>());
      case NodeKind::SwitchStmt: return switchStatement(node.to<SwitchStmt>());
      case NodeKind::Try: return tryStatement(node.to<Try>());
      case NodeKind::Assert: return assertion(node.to<Assert>());
      case NodeKind::Atomic: return atomic(node.to<Atomic>());
      case NodeKind::Break: return jump(node, node.to<Break>().target);
      case NodeKind::Continue: return jump(node, node.to<Continue>().target);
      case NodeKind::Return: return jump(node, nullptr);
      case NodeKind::Yield: return yield(node.to<Yield>());
      case NodeKind::Throw:
      case NodeKind::Retry: visitChildren(node); return enter({});
      default: return visitChildren(node);
    }
  }

  void assignment(const Assign& node) {
    const Expr& target = *withoutParentheses(node.target);
    if (node.isCompound) {
      visit(target);
    } else {
      visitChildren(target);
    }
    visit(*node.value);
    write(target);
  }

  void unary(const Unary& node) {
    visit(*node.operand);
    if (node.op >= UnaryOp::PreIncrement) write(*withoutParentheses(node.operand));
  }

  void enter(State state) { state_ = std::move(state); }
  State leave() { return std::exchange(state_, {}); }

  void merge(Outcomes outcomes) {
    enter(std::move(outcomes.whenTrue));
    state_.join(outcomes.whenFalse);
  }

  // JLS 16.1.1 to 16.1.7. For an expression that is not boolean, the two outcomes are alike.
  Outcomes condition(const Expr& expression) {
    const Expr& inner = *withoutParentheses(&expression);
    if (inner.constant != nullptr && inner.type->isPrimitive(Primitive::Boolean)) {
      return isAlways(inner, true) ? Outcomes{leave(), {}} : Outcomes{{}, leave()};
    }
    if (const auto* negation = inner.as<Unary>(); negation != nullptr && negation->op == UnaryOp::Not) {
      Outcomes operand = condition(*negation->operand);
      return {std::move(operand.whenFalse), std::move(operand.whenTrue)};
    }
    if (inner.is<Binary>() && inner.to<Binary>().op >= BinaryOp::LogicalAnd) return logical(inner.to<Binary>());
    if (inner.is<Conditional>()) return conditional(inner.to<Conditional>());
    if (inner.is<SwitchExpr>()) return switchExpression(inner.to<SwitchExpr>());
    visit(inner);
    return {state_, state_};
  }

  Outcomes logical(const Binary& node) {
    const bool isAnd = node.op == BinaryOp::LogicalAnd;
    State Outcomes::* const goesOn = isAnd ? &Outcomes::whenTrue : &Outcomes::whenFalse;
    State Outcomes::* const decides = isAnd ? &Outcomes::whenFalse : &Outcomes::whenTrue;
    Outcomes left = condition(*node.left);
    enter(std::move(left.*goesOn));
    Outcomes both = condition(*node.right);
    (both.*decides).join(left.*decides);
    return both;
  }

  Outcomes conditional(const Conditional& node) {
    Outcomes test = condition(*node.condition);
    enter(std::move(test.whenTrue));
    const Outcomes first = condition(*node.whenTrue);
    enter(std::move(test.whenFalse));
    Outcomes either = condition(*node.whenFalse);
    either.whenTrue.join(first.whenTrue);
    either.whenFalse.join(first.whenFalse);
    return either;
  }

  Outcomes switchExpression(const SwitchExpr& node) {
    const size_t firstJump = jumps_.size();
    switchCases(node.body, true);
    Outcomes outcomes;
    takeJumps(firstJump, node, NodeKind::Yield,
              [&](const Jump& jump) { (jump.yieldsTrue ? outcomes.whenTrue : outcomes.whenFalse).join(jump.state); });
    return outcomes;
  }

  // Jumps

  void jump(const Node& node, const Node* target) {
    visitChildren(node);
    jumps_.push_back({&node, target, leave()});
  }

  void yield(const Yield& node) {
    Outcomes value = condition(*node.value);
    jumps_.push_back({&node, node.target, std::move(value.whenTrue), true});
    jumps_.push_back({&node, node.target, std::move(value.whenFalse), false});
    enter({});
  }

  template <typename Consumer>
  void takeJumps(size_t first, const Node& target, NodeKind kind, Consumer consume) {
    const auto taken =
        std::remove_if(jumps_.begin() + static_cast<ptrdiff_t>(first), jumps_.end(), [&](const Jump& jump) {
          const bool matches = jump.target == &target && jump.statement->kind == kind;
          if (matches) consume(jump);
          return matches;
        });
    jumps_.erase(taken, jumps_.end());
  }

  void land(size_t first, const Node& target, NodeKind kind) {
    takeJumps(first, target, kind, [&](const Jump& jump) { state_.join(jump.state); });
  }

  // Statements

  void block(const Block& node) {
    const size_t outer = variables_.size();
    visitChildren(node);
    forget(outer);
  }

  void ifStatement(const If& node) {
    Outcomes test = condition(*node.condition);
    enter(std::move(test.whenTrue));
    visit(*node.then);
    const State afterThen = std::exchange(state_, std::move(test.whenFalse));
    if (node.otherwise != nullptr) visit(*node.otherwise);
    state_.join(afterThen);
  }

  void loop(const Node& node, const Expr* test, const Stmt& body, List<Expr> updates = {}) {
    const Mark start = mark();
    Outcomes outcomes = test != nullptr ? condition(*test) : Outcomes{leave(), {}};
    enter(std::move(outcomes.whenTrue));
    visit(body);
    land(start.jumps, node, NodeKind::Continue);
    for (const Expr* update : updates) visit(*update);
    closeLoop(node, start, {leave(), std::move(outcomes.whenFalse)});
  }

  void forLoop(const For& node) {
    const size_t outer = variables_.size();
    for (const Stmt* initializer : node.initializers) visit(*initializer);
    loop(node, node.condition, *node.body, node.updates);
    forget(outer);
  }

  void forEach(const ForEach& node) {
    visit(*node.iterable);
    const Mark start = mark();
    State before = state_;
    visit(*node.body);
    land(start.jumps, node, NodeKind::Continue);
    closeLoop(node, start, {leave(), std::move(before)});
  }

  void doWhile(const DoWhile& node) {
    const Mark start = mark();
    visit(*node.body);
    land(start.jumps, node, NodeKind::Continue);
    closeLoop(node, start, condition(*node.condition));
  }

  // What may be assigned when the loop repeats may be so everywhere in it, and at each of its exits.
  void closeLoop(const Node& node, const Mark& start, Outcomes repeats) {
    const VariableSet& carried = repeats.whenTrue.maybeAssigned;
    for (const auto& [index, span] : std::span(assignments_).subspan(start.assignments)) {
      if (index >= start.variables || !carried.has(index)) continue;
      noteReassignment(*variables_[index], Diag::FinalAssignedInLoop, span);
    }
    enter(std::move(repeats.whenFalse));
    if (state_.isReached) state_.maybeAssigned.unite(carried);
    for (Jump& jump : std::span(jumps_).subspan(start.jumps)) {
      if (jump.state.isReached) jump.state.maybeAssigned.unite(carried);
    }
    land(start.jumps, node, NodeKind::Break);
  }

  void labeled(const Labeled& node) {
    const size_t firstJump = jumps_.size();
    visit(*node.body);
    land(firstJump, node, NodeKind::Break);
  }

  void switchStatement(const SwitchStmt& node) {
    const size_t firstJump = jumps_.size();
    switchCases(node.body, hasDefault(node.body));
    land(firstJump, node, NodeKind::Break);
  }

  void switchCases(const SwitchBody& body, bool isExhaustive) {
    visit(*body.selector);
    const size_t outer = variables_.size();
    State selected = leave();
    State after = isExhaustive ? State() : selected;
    for (const SwitchCase* clause : body.cases) {
      const size_t known = variables_.size();
      state_.join(selected);
      for (const Stmt* statement : clause->statements) visit(*statement);
      // A jump to a later case passes over this one's declarations.
      for (size_t index = known; index < variables_.size(); ++index) selected.declare(index);
      if (body.hasArrows) after.join(leave());
    }
    state_.join(after);
    forget(outer);
  }

  // The state in which an exception may leave the code since the mark.
  State interrupted(State before, const Mark& start) const {
    for (const Assignment& made : std::span(assignments_).subspan(start.assignments))
      before.maybeAssigned.add(made.index);
    return before;
  }

  void tryStatement(const Try& node) {
    const Mark start = mark();
    const State before = state_;
    for (const Resource* resource : node.resources) {
      visit(resource->variable != nullptr ? *resource->variable->initializer : *resource->expression);
    }
    visit(*node.body);
    State after = leave();
    const State atCatch = interrupted(before, start);
    for (const Catch* clause : node.catches) {
      enter(atCatch);
      visit(*clause->body);
      after.join(state_);
    }
    if (node.finally != nullptr) {
      const size_t crossing = jumps_.size() - start.jumps;
      enter(interrupted(before, start));
      visit(*node.finally);
      for (Jump& jump : std::span(jumps_).subspan(start.jumps, crossing)) jump.state.passThrough(state_);
      after.passThrough(state_);
    }
    enter(std::move(after));
  }

  // It may not run at all.
  void assertion(const Assert& node) {
    State after = state_;
    Outcomes test = condition(*node.condition);
    enter(std::move(test.whenFalse));
    if (node.detail != nullptr) visit(*node.detail);
    after.maybeAssigned.unite(test.whenTrue.maybeAssigned);
    enter(std::move(after));
  }

  void atomic(const Atomic& node) {
    const State before = state_;
    State after;
    if (node.guard != nullptr) enter(condition(*node.guard).whenTrue);
    const auto visitAndRestore = [&](const Block& block) {
      visit(block);
      after.join(std::exchange(state_, before));
    };
    for (const Block* alternative : node.alternatives) visitAndRestore(*alternative);
    for (const Catch* clause : node.catches) visitAndRestore(*clause->body);
    enter(std::move(after));
  }

  FlowFacts& facts_;
  Diagnostics& diagnostics_;
  State state_;
  std::vector<const VariableSymbol*> variables_;  // Those in scope, by index.
  std::unordered_map<const VariableSymbol*, size_t> indexes_;
  size_t firstOwn_ = 0;                  // Earlier variables belong to the code around this lambda or method.
  size_t firstField_ = 0;                // Earlier fields belong to the classes around this one.
  std::vector<Jump> jumps_;              // That have not yet reached their targets.
  std::vector<Assignment> assignments_;  // Those that seemed to be their variable's first.
};

}  // namespace

void checkAssignments(const ClassCode& code, FlowFacts& facts, Diagnostics& diagnostics) {
  DefiniteAssignment(facts, diagnostics).checkClass(code);
}

}  // namespace tamp::lang
