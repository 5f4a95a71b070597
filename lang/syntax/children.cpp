#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

class Children {
 public:
  explicit Children(const std::function<void(const Node&)>& visit) : visit_(visit) {}

  void of(const Node& node) const {
    switch (node.kind) {
      case NodeKind::Select: return parts(node, &Select::qualifier);
      case NodeKind::Parenthesized: return parts(node, &Parenthesized::inner);
      case NodeKind::Index: return parts(node, &Index::array, &Index::index);
      case NodeKind::Call: return parts(node, &Call::qualifier, &Call::arguments);
      case NodeKind::ConstructorCall: return parts(node, &ConstructorCall::outer, &ConstructorCall::arguments);
      case NodeKind::New: return parts(node, &New::outer, &New::arguments, &New::body);
      case NodeKind::NewArray: return parts(node, &NewArray::lengths, &NewArray::initializer);
      case NodeKind::ArrayInitializer: return parts(node, &ArrayInitializer::elements);
      case NodeKind::Unary: return parts(node, &Unary::operand);
      case NodeKind::Binary: return parts(node, &Binary::left, &Binary::right);
      case NodeKind::Assign: return parts(node, &Assign::target, &Assign::value);
      case NodeKind::Conditional:
        return parts(node, &Conditional::condition, &Conditional::whenTrue, &Conditional::whenFalse);
      case NodeKind::Cast: return parts(node, &Cast::operand);
      case NodeKind::InstanceOf: return parts(node, &InstanceOf::operand, &InstanceOf::binding);
      case NodeKind::Lambda: return parts(node, &Lambda::parameters, &Lambda::expression, &Lambda::block);
      case NodeKind::MethodReference: return parts(node, &MethodReference::qualifier);
      case NodeKind::SwitchExpr: return parts(node, &SwitchExpr::body);
      case NodeKind::Block: return parts(node, &Block::statements);
      case NodeKind::LocalVariables: return parts(node, &LocalVariables::variables);
      case NodeKind::LocalClass: return parts(node, &LocalClass::declaration);
      case NodeKind::ExprStmt: return parts(node, &ExprStmt::expression);
      case NodeKind::If: return parts(node, &If::condition, &If::then, &If::otherwise);
      case NodeKind::While: return parts(node, &While::condition, &While::body);
      case NodeKind::DoWhile: return parts(node, &DoWhile::body, &DoWhile::condition);
      case NodeKind::For: return parts(node, &For::initializers, &For::condition, &For::body, &For::updates);
      case NodeKind::ForEach: return parts(node, &ForEach::iterable, &ForEach::variable, &ForEach::body);
      case NodeKind::Labeled: return parts(node, &Labeled::body);
      case NodeKind::SwitchStmt: return parts(node, &SwitchStmt::body);
      case NodeKind::Yield: return parts(node, &Yield::value);
      case NodeKind::Return: return parts(node, &Return::value);
      case NodeKind::Throw: return parts(node, &Throw::exception);
      case NodeKind::Try: return parts(node, &Try::resources, &Try::body, &Try::catches, &Try::finally);
      case NodeKind::Synchronized: return parts(node, &Synchronized::monitor, &Synchronized::body);
      case NodeKind::Assert: return parts(node, &Assert::condition, &Assert::detail);
      case NodeKind::Atomic: return parts(node, &Atomic::guard, &Atomic::alternatives, &Atomic::catches);
      case NodeKind::Clause: return parts(node, &Clause::body);
      case NodeKind::VariableDecl: return parts(node, &VariableDecl::initializer);
      default: return;
    }
  }

 private:
  template <typename Owner, typename First, typename... Rest>
  void parts(const Node& node, First Owner::* first, Rest... rest) const {
    const auto& owner = node.to<Owner>();
    part(owner.*first);
    (part(owner.*rest), ...);
  }

  void part(const Node* child) const {
    if (child != nullptr) visit_(*child);
  }
  void part(const Resource* resource) const {
    part(resource->variable);
    part(resource->expression);
  }
  void part(const Catch* clause) const {
    part(clause->parameter);
    part(clause->body);
  }
  void part(const SwitchBody& body) const {
    part(body.selector);
    for (const SwitchCase* clause : body.cases) part(clause->statements);
  }
  template <typename T>
  void part(List<T> children) const {
    for (const T* child : children) part(child);
  }

  const std::function<void(const Node&)>& visit_;
};

}  // namespace

void forEachChild(const Node& node, const std::function<void(const Node&)>& visit) { Children(visit).of(node); }

}  // namespace tamp::lang
