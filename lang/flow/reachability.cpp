// Which statements can be reached and can complete normally (JLS 14.22). `retry` counts as a throw.
#include <algorithm>
#include <utility>

#include "lang/flow/analyses.h"
#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

class Reachability {
 public:
  Reachability(FlowFacts& facts, Diagnostics& diagnostics) : facts_(facts), diagnostics_(diagnostics) {}

  void checkClass(const ClassCode& code) {
    for (const Node* initializer : code.staticInitializers) checkInitializer(*initializer);
    for (const Node* initializer : code.instanceInitializers) checkInitializer(*initializer);
    for (const MethodSymbol* constructor : code.constructors) {
      if (constructor->declaration != nullptr) completes(*constructor->declaration->body);
    }
    for (MethodSymbol* method : code.methods) checkBody(*method->declaration->body, method->result());
    for (ClassSymbol* member : code.memberClasses) checkClass(allCodeOf(*member));
  }

 private:
  // After an error, code is neither reachable nor not, so that nothing more is said about it.
  enum class State : uint8_t { Dead, Excused, Alive };

  struct Jump {
    const Node* target;
    NodeKind kind;
    bool operator==(const Jump&) const = default;
  };

  void checkInitializer(const Node& initializer) {
    if (completes(initializer) != State::Dead) return;
    diagnostics_.report(Diag::InitializerCannotComplete, {initializer.span.begin, initializer.span.begin + 1});
  }

  void checkBody(const Block& body, const Type* result) {
    if (completes(body) == State::Alive && !result->isVoid()) {
      diagnostics_.report(Diag::MissingReturn, closingBraceOf(body));
    }
  }

  // From a fresh start, and without disturbing the state of the code around it.
  State completes(const Node& node) {
    const State outer = std::exchange(state_, State::Alive);
    visit(node);
    return std::exchange(state_, outer);
  }

  void statement(const Stmt& statement) {
    if (state_ == State::Dead) {
      diagnostics_.report(Diag::UnreachableStatement, statement.span);
      state_ = State::Excused;
    }
    visit(statement);
  }

  void visitChildren(const Node& node) {
    forEachChild(node, [this](const Node& child) { visit(child); });
  }

  void visit(const Node& node) {
    switch (node.kind) {
      case NodeKind::Block:
        for (const Stmt* inner : node.to<Block>().statements) statement(*inner);
        return;
      case NodeKind::If: return ifStatement(node.to<If>());
      case NodeKind::While: return loop(node, node.to<While>().condition, *node.to<While>().body);
      case NodeKind::DoWhile: return doWhile(node.to<DoWhile>());
      case NodeKind::For: return forLoop(node.to<For>());
      case NodeKind::ForEach: return loop(node, node.to<ForEach>().iterable, *node.to<ForEach>().body);
      case NodeKind::Labeled: return labeled(node.to<Labeled>());
      case NodeKind::SwitchStmt: return switchStatement(node.to<SwitchStmt>());
      case NodeKind::SwitchExpr: return switchExpression(node.to<SwitchExpr>());
      case NodeKind::Try: return tryStatement(node.to<Try>());
      case NodeKind::Atomic: return atomic(node.to<Atomic>());
      case NodeKind::Lambda: return lambda(node.to<Lambda>());
      case NodeKind::Clause: completes(*node.to<Clause>().body); return;
      case NodeKind::ClassDecl: return checkClass(allCodeOf(*node.to<ClassDecl>().symbol));
      case NodeKind::Break: return jump(node, node.to<Break>().target);
      case NodeKind::Continue: return jump(node, node.to<Continue>().target);
      case NodeKind::Yield:
      case NodeKind::Return:
      case NodeKind::Throw:
      case NodeKind::Retry: return jump(node, nullptr);
      default: return visitChildren(node);
    }
  }

  void jump(const Node& node, const Node* target) {
    visitChildren(node);
    if (target != nullptr) jumps_.push_back({target, node.kind});
    state_ = State::Dead;
  }

  void join(State other) { state_ = std::max(state_, other); }

  // Control also arrives here by any such jump among those made since the mark.
  void land(size_t mark, Jump wanted) {
    const auto landed = std::remove(jumps_.begin() + static_cast<ptrdiff_t>(mark), jumps_.end(), wanted);
    if (landed != jumps_.end()) state_ = State::Alive;
    jumps_.erase(landed, jumps_.end());
  }

  void ifStatement(const If& node) {
    visit(*node.condition);
    const State before = state_;
    visit(*node.then);
    const State afterThen = std::exchange(state_, before);
    if (node.otherwise != nullptr) visit(*node.otherwise);
    join(afterThen);
  }

  void loop(const Node& node, const Expr* condition, const Stmt& body) {
    const size_t mark = jumps_.size();
    const State before = state_;
    if (condition != nullptr) visit(*condition);
    if (condition != nullptr && isAlways(*condition, false)) state_ = State::Dead;
    statement(body);
    land(mark, {&node, NodeKind::Continue});
    state_ = condition == nullptr || isAlways(*condition, true) ? State::Dead : before;
    land(mark, {&node, NodeKind::Break});
  }

  void forLoop(const For& node) {
    for (const Stmt* initializer : node.initializers) visit(*initializer);
    for (const Expr* update : node.updates) visit(*update);
    loop(node, node.condition, *node.body);
  }

  void doWhile(const DoWhile& node) {
    const size_t mark = jumps_.size();
    visit(*node.body);
    land(mark, {&node, NodeKind::Continue});
    visit(*node.condition);
    if (isAlways(*node.condition, true)) state_ = State::Dead;
    land(mark, {&node, NodeKind::Break});
  }

  void labeled(const Labeled& node) {
    const size_t mark = jumps_.size();
    visit(*node.body);
    land(mark, {&node, NodeKind::Break});
  }

  // Returns whether control can fall out of the case.
  State switchCase(const SwitchCase& clause) {
    state_ = State::Alive;
    for (const Stmt* inner : clause.statements) statement(*inner);
    return state_;
  }

  void switchStatement(const SwitchStmt& node) {
    const size_t mark = jumps_.size();
    visit(*node.body.selector);
    State after = hasDefault(node.body) ? State::Dead : state_;
    for (const SwitchCase* clause : node.body.cases) {
      const State end = switchCase(*clause);
      if (node.body.hasArrows) after = std::max(after, end);
    }
    join(after);
    land(mark, {&node, NodeKind::Break});
  }

  // JLS 15.28.1
  void switchExpression(const SwitchExpr& node) {
    const State before = state_;
    visit(*node.body.selector);
    for (const SwitchCase* clause : node.body.cases) {
      if (switchCase(*clause) != State::Alive) continue;
      if (node.body.hasArrows) {
        diagnostics_.report(Diag::CaseYieldsNothing, closingBraceOf(*clause->statements[0]));
      } else if (clause == node.body.cases.back()) {
        diagnostics_.report(Diag::CaseYieldsNothing, closingBraceOf(node));
      }
    }
    state_ = before;
  }

  void tryStatement(const Try& node) {
    const size_t mark = jumps_.size();
    for (const Resource* resource : node.resources) {
      if (resource->variable != nullptr) visit(*resource->variable);
    }
    visit(*node.body);
    for (const Catch* clause : node.catches) join(completes(*clause->body));
    const size_t finallyMark = jumps_.size();
    if (node.finally == nullptr || completes(*node.finally) != State::Dead) return;
    facts_.abruptFinallies.insert(&node);
    jumps_.erase(jumps_.begin() + static_cast<ptrdiff_t>(mark), jumps_.begin() + static_cast<ptrdiff_t>(finallyMark));
    state_ = State::Dead;
  }

  void atomic(const Atomic& node) {
    if (node.guard != nullptr) visit(*node.guard);
    const State before = state_;
    State after = State::Dead;
    for (const Block* alternative : node.alternatives) after = std::max(after, completes(*alternative));
    for (const Catch* clause : node.catches) after = std::max(after, completes(*clause->body));
    state_ = std::min(before, after);
  }

  void lambda(const Lambda& node) {
    if (node.block != nullptr) return checkBody(*node.block, node.function.result);
    visit(*node.expression);
  }

  FlowFacts& facts_;
  Diagnostics& diagnostics_;
  State state_ = State::Alive;
  std::vector<Jump> jumps_;  // That have not yet reached their targets.
};

}  // namespace

void checkReachability(const ClassCode& code, FlowFacts& facts, Diagnostics& diagnostics) {
  Reachability(facts, diagnostics).checkClass(code);
}

}  // namespace tamp::lang
