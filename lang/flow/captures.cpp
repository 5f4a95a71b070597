// A local variable must be final or effectively final to be used in a lambda (JLS 15.27.2), in an inner class (8.1.3)
// or as a resource (14.20.3).
#include "lang/flow/analyses.h"
#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

class Captures {
 public:
  Captures(const FlowFacts& facts, Diagnostics& diagnostics) : facts_(facts), diagnostics_(diagnostics) {}

  void checkClass(const ClassCode& code) {
    for (const Node* initializer : code.staticInitializers) visit(*initializer);
    for (const Node* initializer : code.instanceInitializers) visit(*initializer);
    for (const MethodSymbol* constructor : code.constructors) {
      if (constructor->declaration != nullptr) visit(*constructor->declaration->body);
    }
    for (const MethodSymbol* method : code.methods) visit(*method->declaration->body);
    for (ClassSymbol* member : code.memberClasses) checkClass(allCodeOf(*member));
  }

 private:
  void visit(const Node& node) {
    const Node* outer = closure_;
    if (node.is<Lambda>() || node.is<ClassDecl>()) closure_ = &node;
    if (const auto* name = node.as<Identifier>()) checkUse(*name);
    if (const auto* statement = node.as<Try>()) checkResources(*statement);
    if (const auto* declaration = node.as<ClassDecl>()) checkClass(allCodeOf(*declaration->symbol));
    forEachChild(node, [this](const Node& child) { visit(child); });
    closure_ = outer;
  }

  void checkUse(const Identifier& name) {
    if (closure_ == nullptr || !facts_.reassigned.contains(name.variable)) return;
    const bool isFromOutside = name.variable->span.begin < closure_->span.begin;
    if (!isFromOutside || !reported_.insert(name.variable).second) return;
    diagnostics_.report(Diag::CapturedNotFinal, name.span, name.word.name,
                        closure_->is<Lambda>() ? "a lambda" : "an inner class");
  }

  void checkResources(const Try& statement) {
    for (const Resource* resource : statement.resources) {
      const VariableSymbol* variable = resource->expression != nullptr ? variableOf(resource->expression) : nullptr;
      if (variable == nullptr || variable->has(kFinal)) continue;
      if (variable->is<FieldSymbol>() || facts_.reassigned.contains(variable)) {
        diagnostics_.report(Diag::ResourceNotFinal, resource->expression->span, variable->name);
      }
    }
  }

  const FlowFacts& facts_;
  Diagnostics& diagnostics_;
  const Node* closure_ = nullptr;  // The innermost lambda, or local or anonymous class.
  std::unordered_set<const VariableSymbol*> reported_;
};

}  // namespace

void checkCaptures(const ClassCode& code, const FlowFacts& facts, Diagnostics& diagnostics) {
  Captures(facts, diagnostics).checkClass(code);
}

}  // namespace tamp::lang
