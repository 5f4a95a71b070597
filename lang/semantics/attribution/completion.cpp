#include "lang/semantics/attribution/completion.h"

#include <algorithm>

namespace tamp::lang {
namespace {

bool isAlwaysTrue(const Expr* condition) {
  if (condition == nullptr) return true;
  const auto* literal = withoutParentheses(condition)->as<Literal>();
  const Constant* value = literal != nullptr ? &literal->value : condition->constant;
  return value != nullptr && value->integer != 0;
}

class CompletionFinder {
 public:
  Completion of(const Stmt& statement) {
    found_.isNormal = completes(statement);
    return found_;
  }

 private:
  // Removes the jumps to a label that were added since `start`, and says whether there were any.
  static bool take(std::vector<Name>& jumps, size_t start, Name label) {
    auto removed = std::ranges::remove(jumps.begin() + static_cast<ptrdiff_t>(start), jumps.end(), label);
    bool hadAny = !removed.empty();
    jumps.erase(removed.begin(), removed.end());
    return hadAny;
  }

  bool completes(const Stmt& statement) {
    switch (statement.kind) {
      case NodeKind::Block: return allComplete(statement.to<Block>().statements);
      case NodeKind::If: return ifCompletes(statement.to<If>());
      case NodeKind::While: return loopCompletes(statement.to<While>().condition, *statement.to<While>().body);
      case NodeKind::For: return loopCompletes(statement.to<For>().condition, *statement.to<For>().body);
      case NodeKind::ForEach: return loopCompletes(statement.to<ForEach>().iterable, *statement.to<ForEach>().body);
      case NodeKind::DoWhile: return doCompletes(statement.to<DoWhile>());
      case NodeKind::Labeled: return labeledCompletes(statement.to<Labeled>());
      case NodeKind::SwitchStmt: return switchCompletes(statement.to<SwitchStmt>().body);
      case NodeKind::Try: return tryCompletes(statement.to<Try>());
      case NodeKind::Synchronized: return completes(*statement.to<Synchronized>().body);
      case NodeKind::Atomic: return atomicCompletes(statement.to<Atomic>());
      case NodeKind::Break: found_.breaks.push_back(statement.to<Break>().label.name); return false;
      case NodeKind::Continue: found_.continues.push_back(statement.to<Continue>().label.name); return false;
      case NodeKind::Return:
        (statement.to<Return>().value != nullptr ? found_.returnsValue : found_.returnsNothing) = true;
        return false;
      case NodeKind::Yield:
      case NodeKind::Throw:
      case NodeKind::Retry: return false;
      default: return true;
    }
  }

  bool allComplete(List<Stmt> statements) {
    bool all = true;
    for (const Stmt* statement : statements) all = completes(*statement) && all;
    return all;
  }

  bool atomicCompletes(const Atomic& statement) {
    bool any = false;
    for (const Block* alternative : statement.alternatives) any = completes(*alternative) || any;
    for (const Catch* clause : statement.catches) any = completes(*clause->body) || any;
    return any;
  }

  bool ifCompletes(const If& statement) {
    bool thenCompletes = completes(*statement.then);
    return statement.otherwise == nullptr || completes(*statement.otherwise) || thenCompletes;
  }

  bool loopCompletes(const Expr* condition, const Stmt& body) {
    size_t breaks = found_.breaks.size();
    size_t continues = found_.continues.size();
    completes(body);
    take(found_.continues, continues, Name());
    return take(found_.breaks, breaks, Name()) || !isAlwaysTrue(condition);
  }

  bool doCompletes(const DoWhile& loop) {
    size_t breaks = found_.breaks.size();
    size_t continues = found_.continues.size();
    bool reachesCondition = completes(*loop.body) || found_.continues.size() > continues;
    take(found_.continues, continues, Name());
    return take(found_.breaks, breaks, Name()) || (reachesCondition && !isAlwaysTrue(loop.condition));
  }

  bool labeledCompletes(const Labeled& labeled) {
    size_t breaks = found_.breaks.size();
    bool bodyCompletes = completes(*labeled.body);
    return take(found_.breaks, breaks, labeled.label.name) || bodyCompletes;
  }

  bool switchCompletes(const SwitchBody& body) {
    size_t breaks = found_.breaks.size();
    bool hasDefault = false;
    bool reachesEnd = false;
    for (const SwitchCase* each : body.cases) {
      hasDefault = hasDefault || each->labels.empty();
      reachesEnd = allComplete(each->statements) || (body.hasArrows && reachesEnd);
    }
    return take(found_.breaks, breaks, Name()) || reachesEnd || !hasDefault;
  }

  bool tryCompletes(const Try& statement) {
    bool any = completes(*statement.body);
    for (const Catch* clause : statement.catches) any = completes(*clause->body) || any;
    return (statement.finally == nullptr || completes(*statement.finally)) && any;
  }

  Completion found_;
};

}  // namespace

Completion completionOf(const Stmt& statement) { return CompletionFinder().of(statement); }

}  // namespace tamp::lang
