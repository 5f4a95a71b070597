// Checked exceptions must be caught or declared, and a catch clause must have something to catch (JLS 11.2).
#include <algorithm>
#include <unordered_map>
#include <utility>

#include "lang/flow/analyses.h"
#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

class CheckedExceptions {
 public:
  CheckedExceptions(const FlowFacts& facts, TypeSystem& types, Diagnostics& diagnostics)
      : facts_(facts), types_(types), diagnostics_(diagnostics) {}

  void checkClass(const ClassCode& code) {
    for (const Node* initializer : code.staticInitializers) requireDeclared(thrownBy(*initializer), {});
    for (const Node* initializer : code.instanceInitializers) checkInstanceInitializer(code, *initializer);
    for (MethodSymbol* constructor : code.constructors) checkConstructor(*constructor);
    for (MethodSymbol* method : code.methods) {
      requireDeclared(thrownBy(*method->declaration->body), method->signature().thrown);
    }
    for (ClassSymbol* member : code.memberClasses) checkClass(allCodeOf(*member));
  }

 private:
  struct Thrown {
    const Type* type;
    Span span;
  };
  using ThrownList = std::vector<Thrown>;

  // What an anonymous class's initializers throw, the expression that creates it does.
  void checkInstanceInitializer(const ClassCode& code, const Node& initializer) {
    if (code.symbol->nesting == Nesting::Anonymous) return visit(initializer);
    const ThrownList thrown = thrownBy(initializer);
    for (MethodSymbol* constructor : code.constructors) requireDeclared(thrown, constructor->signature().thrown);
  }

  void checkConstructor(MethodSymbol& constructor) {
    ThrownList thrown = constructor.declaration != nullptr ? thrownBy(*constructor.declaration->body) : ThrownList();
    // A written call is the body's first statement, and its second report at one place is dropped.
    if (const ConstructorCall* call = constructor.constructorCall) {
      const Span span = call->span.begin != kNowhere ? call->span : constructor.span;
      for (const Type* type : call->callee.thrown) {
        if (types_.isCheckedException(type)) thrown.push_back({type, span});
      }
    }
    requireDeclared(thrown, constructor.signature().thrown);
  }

  ThrownList thrownBy(const Node& node) {
    ThrownList outer = std::exchange(thrown_, {});
    visit(node);
    return std::exchange(thrown_, std::move(outer));
  }

  const Type* handlerOf(const Type* type, TypeList handlers) {
    const auto found =
        std::ranges::find_if(handlers, [&](const Type* handler) { return types_.isSubtype(type, handler); });
    return found != handlers.end() ? *found : nullptr;
  }

  void requireDeclared(const ThrownList& thrown, TypeList declared) {
    for (const auto& [type, span] : thrown) {
      if (handlerOf(type, declared) == nullptr) diagnostics_.report(Diag::UnreportedException, span, describe(type));
    }
  }

  void add(TypeList types, Span span) {
    for (const Type* type : types) {
      if (!type->isNull() && types_.isCheckedException(type)) thrown_.push_back({type, span});
    }
  }

  void visit(const Node& node) {
    switch (node.kind) {
      case NodeKind::ClassDecl: return checkClass(allCodeOf(*node.to<ClassDecl>().symbol));
      case NodeKind::Lambda: return lambda(node.to<Lambda>());
      case NodeKind::Clause: return requireDeclared(thrownBy(*node.to<Clause>().body), {});
      case NodeKind::Try: return tryStatement(node.to<Try>());
      case NodeKind::Atomic: return atomic(node.to<Atomic>());
      case NodeKind::MethodReference: methodReference(node.to<MethodReference>()); break;
      case NodeKind::Call: add(node.to<Call>().callee.thrown, node.to<Call>().word.span); break;
      case NodeKind::New:
      case NodeKind::ConstructorCall: add(node.to<Invocation>().callee.thrown, node.span); break;
      case NodeKind::Throw: throwStatement(node.to<Throw>()); break;
      default: break;
    }
    forEachChild(node, [this](const Node& child) { visit(child); });
  }

  void lambda(const Lambda& node) {
    const Node* body = node.block;
    requireDeclared(thrownBy(body != nullptr ? *body : *node.expression), node.function.thrown);
  }

  void methodReference(const MethodReference& node) {
    ThrownList outer = std::exchange(thrown_, {});
    add(node.callee.thrown, node.span);
    requireDeclared(std::exchange(thrown_, std::move(outer)), node.function.thrown);
  }

  void throwStatement(const Throw& node) {
    const auto precise = rethrown_.find(variableOf(node.exception));
    add(precise != rethrown_.end() ? TypeList(precise->second) : TypeList(&node.exception->type, 1), node.span);
  }

  void tryStatement(const Try& node) {
    ThrownList outer = std::exchange(thrown_, {});
    for (const Resource* resource : node.resources) {
      const Node* declared = resource->variable;
      const Node& opened = declared != nullptr ? *declared : *resource->expression;
      visit(opened);
      add(resource->close.thrown, opened.span);
    }
    visit(*node.body);
    catchClauses(node.catches, "try");
    if (facts_.abruptFinallies.contains(&node)) thrown_.clear();
    if (node.finally != nullptr) visit(*node.finally);
    resume(std::move(outer));
  }

  // An exception passes its orcatch clause by if the block has become irrevocable. It still counts as caught.
  void atomic(const Atomic& node) {
    ThrownList outer = std::exchange(thrown_, {});
    if (node.guard != nullptr) visit(*node.guard);
    for (const Block* alternative : node.alternatives) visit(*alternative);
    catchClauses(node.catches, "atomic");
    resume(std::move(outer));
  }

  // Goes on with a list that was set aside, adding to it what has been thrown since.
  void resume(ThrownList outer) {
    outer.insert(outer.end(), thrown_.begin(), thrown_.end());
    thrown_ = std::move(outer);
  }

  // The clauses cover all that is in thrown_. `keyword` names their statement in errors.
  void catchClauses(List<Catch> clauses, const char* keyword) {
    const ThrownList inBody = std::exchange(thrown_, {});
    TypeVector caught;
    for (const Catch* clause : clauses) {
      for (const TypeTree* alternative : clause->alternatives) checkCatchable(*alternative, inBody, caught, keyword);
      catchClause(*clause, inBody, caught);
    }
    std::ranges::copy_if(inBody, std::back_inserter(thrown_),
                         [&](const Thrown& thrown) { return handlerOf(thrown.type, caught) == nullptr; });
  }

  void catchClause(const Catch& clause, const ThrownList& inBody, TypeVector& caught) {
    TypeVector arriving;
    for (const TypeTree* alternative : clause.alternatives) {
      for (const Thrown& thrown : inBody) {
        const Type* narrower = narrowerOf(thrown.type, alternative->type);
        const bool arrives = narrower != nullptr && handlerOf(thrown.type, caught) == nullptr;
        if (arrives && handlerOf(narrower, arriving) == nullptr) arriving.push_back(narrower);
      }
    }
    for (const TypeTree* alternative : clause.alternatives) caught.push_back(alternative->type);
    if (!facts_.reassigned.contains(clause.parameter->symbol)) rethrown_[clause.parameter->symbol] = arriving;
    visit(*clause.body);
  }

  // Null if the two are unrelated.
  const Type* narrowerOf(const Type* a, const Type* b) {
    if (types_.isSubtype(a, b)) return a;
    return types_.isSubtype(b, a) ? b : nullptr;
  }

  void checkCatchable(const TypeTree& alternative, const ThrownList& inBody, TypeList caught, const char* keyword) {
    const Type* type = alternative.type;
    if (const Type* earlier = handlerOf(type, caught)) {
      return diagnostics_.report(Diag::CaughtEarlier, alternative.span, describe(type), describe(earlier));
    }
    if (!types_.isCheckedException(type) || types_.isSubtype(types_.known(Known::Exception), type)) return;
    if (std::ranges::none_of(inBody, [&](const Thrown& thrown) { return narrowerOf(thrown.type, type) != nullptr; })) {
      diagnostics_.report(Diag::NeverThrown, alternative.span, describe(type), keyword);
    }
  }

  const FlowFacts& facts_;
  TypeSystem& types_;
  Diagnostics& diagnostics_;
  ThrownList thrown_;  // The checked exceptions that the code so far can throw.
  // What throwing an effectively final catch parameter can throw (JLS 11.2.2).
  std::unordered_map<const VariableSymbol*, TypeVector> rethrown_;
};

}  // namespace

void checkExceptions(const ClassCode& code, const FlowFacts& facts, TypeSystem& types, Diagnostics& diagnostics) {
  CheckedExceptions(facts, types, diagnostics).checkClass(code);
}

}  // namespace tamp::lang
