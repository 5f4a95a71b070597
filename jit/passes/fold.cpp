#include "jit/passes/fold.h"

#include <algorithm>
#include <bit>

#include "jit/passes/memory.h"
#include "vm/runtime/arithmetic.h"
#include "vm/vm.h"

namespace tamp::jit {
namespace {

vm::Value valueOf(const Node* constant) { return vm::Value::of(constant->immediate); }

bool isNumber(const Node* node) { return node->op == Op::Constant; }

class Folder {
 public:
  Folder(Compilation& compilation, Node* node) : compilation_(compilation), graph_(compilation.graph), node_(node) {}

  Node* fold() {
    if (node_->op >= Op::Add && node_->op <= Op::Neg) return arithmetic();
    switch (node_->op) {
      case Op::Phi: return phi();
      case Op::Convert: return conversion();
      case Op::Narrow: return narrowing();
      case Op::Reinterpret: return isNumber(input(0)) ? constant(valueOf(input(0))) : node_;
      case Op::Compare:
      case Op::Select:
      case Op::Branch: return comparison();
      case Op::NullCheck: return passesIf(input(0)->isNonNull);
      case Op::ZeroCheck: return passesIf(isNumber(input(0)) && !input(0)->is(0));
      case Op::CastCheck: return passesIf(input(0)->is(0) || isAlways(input(0), namedClass()));
      case Op::StoreCheck: return passesIf(isStoreSafe());
      case Op::Initialize: return passesIf(namedClass().isInitialized());
      case Op::InstanceOf: return instanceTest();
      case Op::ArrayLength: return length();
      case Op::Load: return input(0)->op == Op::Cell ? staticLoad() : unboxing();
      case Op::Call: return boxing();
      default: return node_;
    }
  }

 private:
  Node* input(size_t index) const { return node_->inputs[index]; }
  Node* constant(vm::Value value) const { return graph_.constant(node_->type, static_cast<int64_t>(value.bits)); }
  Node* passesIf(bool isCertain) const { return isCertain ? graph_.integer(0) : node_; }
  const vm::Class& namedClass() const { return compilation_.image.classFor(node_->index()); }

  Node* rewrite(Op op, std::vector<Node*> inputs, int64_t immediate = 0) {
    node_->op = op;
    node_->inputs = std::move(inputs);
    node_->immediate = immediate;
    return fold();
  }

  Node* phi() const {
    Node* only = nullptr;
    bool isOne = true;
    node_->isNonNull = true;
    for (Node* each : node_->inputs) {
      if (each == node_) continue;
      isOne &= only == nullptr || each == only;
      node_->isNonNull &= each->isNonNull;
      only = each;
    }
    return isOne && only != nullptr ? only : node_;
  }

  Node* arithmetic() {
    Op op = node_->op;
    bool isCommutative = op == Op::Add || op == Op::Mul || (op >= Op::And && op <= Op::Xor);
    if (isCommutative && isNumber(input(0))) std::swap(node_->inputs[0], node_->inputs[1]);
    Node* right = node_->inputs.back();
    if (!isNumber(right)) return node_;
    bool isIntegerDivision = isIntegral(node_->type) && (op == Op::Div || op == Op::Rem);
    if (isIntegerDivision && right->is(0)) return node_;
    if (isNumber(input(0))) {
      auto source =
          static_cast<bc::Op>(static_cast<int>(op) - static_cast<int>(Op::Add) + static_cast<int>(bc::Op::Add));
      return constant(vm::calculate(source, kindOf(node_->type), valueOf(input(0)), valueOf(right)));
    }
    return isIntegral(node_->type) ? withConstant(input(0), right->immediate) : node_;
  }

  Node* withConstant(Node* left, int64_t right) {
    auto number = [&](uint64_t bits) { return constant({.bits = bits}); };
    auto bits = static_cast<uint64_t>(right);
    switch (node_->op) {
      case Op::Add:
        if (right == 0) return left;
        return left->op == Op::Add && isNumber(left->inputs[1])
                   ? rewrite(Op::Add, {left->inputs[0], number(bits + left->inputs[1]->immediate)})
                   : node_;
      case Op::Sub: return rewrite(Op::Add, {left, number(-bits)});
      case Op::Mul:
        if (right == 0) return number(0);
        return right > 0 && std::has_single_bit(bits) ? rewrite(Op::Shl, {left, graph_.integer(std::countr_zero(bits))})
                                                      : node_;
      case Op::Div: return right == 1 ? left : right == -1 ? rewrite(Op::Neg, {left}) : node_;
      case Op::Rem: return right == 1 || right == -1 ? number(0) : node_;
      case Op::And: return right == -1 ? left : right == 0 ? number(0) : node_;
      case Op::Or:
      case Op::Xor: return right == 0 ? left : node_;
      default: return (right & (node_->type == Type::Int ? 31 : 63)) == 0 ? left : node_;
    }
  }

  Node* conversion() const {
    Node* source = input(0);
    if (isNumber(source)) return constant(vm::convert(kindOf(source->type), kindOf(node_->type), valueOf(source)));
    bool undoesWidening = node_->type == Type::Int && source->op == Op::Convert && source->type != Type::Float &&
                          source->inputs[0]->type == Type::Int;
    return undoesWidening ? source->inputs[0] : node_;
  }

  Node* narrowing() const {
    if (isNumber(input(0))) return constant(vm::narrow(node_->index(), valueOf(input(0))));
    return input(0)->op == Op::Narrow && input(0)->immediate == node_->immediate ? input(0) : node_;
  }

  Node* comparison() {
    if (input(0)->isConstant() && !input(1)->isConstant()) {
      std::swap(node_->inputs[0], node_->inputs[1]);
      node_->immediate = static_cast<int>(mirrored(node_->condition()));
    }
    if (input(0)->op == Op::Compare && input(1)->is(0) && node_->condition() <= bc::Condition::Ne) absorbComparison();
    std::optional<bool> outcome = decide(*node_);
    if (!outcome || node_->op == Op::Branch) return node_;
    return node_->op == Op::Select ? input(*outcome ? 2 : 3) : graph_.integer(*outcome ? 1 : 0);
  }

  // Tests the operands of a comparison in place of its result.
  void absorbComparison() {
    if (node_->condition() == bc::Condition::Eq) {
      if (node_->op == Op::Compare) return;
      if (node_->op == Op::Select) std::swap(node_->inputs[2], node_->inputs[3]);
      if (node_->op == Op::Branch) std::swap(node_->block->successors[0], node_->block->successors[1]);
    }
    Node* inner = input(0);
    node_->immediate = inner->immediate;
    std::ranges::copy(inner->inputs, node_->inputs.begin());
  }

  static bool isAlways(const Node* value, const vm::Class& wanted) {
    return wanted.type == bc::kObject ||
           (value->knownClass != nullptr && vm::Image::isSubtype(*value->knownClass, wanted));
  }

  Node* instanceTest() {
    Node* value = input(0);
    if (isAlways(value, namedClass())) {
      return rewrite(Op::Compare, {value, graph_.constant(Type::Ref, 0)}, static_cast<int>(bc::Condition::Ne));
    }
    return value->is(0) || value->isExact ? graph_.integer(0) : node_;
  }

  // In a closed world, an array of a class that has no subclass can only be of that class.
  bool isStoreSafe() const {
    Node* array = input(0);
    Node* value = input(1);
    if (value->is(0) || (value->op == Op::Load && value->isOnElement() && value->base() == array)) return true;
    const vm::Class& type = array->isExact ? *array->knownClass : namedClass();
    if (!type.isArray() || !isAlways(value, *type.element)) return false;
    const vm::Class* leaf = &type;
    while (leaf->isArray()) leaf = leaf->element;
    return array->isExact || (!leaf->isInterface() && leaf->lastSubclass == leaf->id);
  }

  Node* length() const {
    if (input(0)->op == Op::NewArray) return input(0)->inputs[0];
    vm::Object* array = input(0)->op == Op::Load ? finalStatic(*input(0)).value_or(vm::Value{}).reference : nullptr;
    bool isArray = array != nullptr && compilation_.image.classOf(array).isArray();
    return isArray ? graph_.integer(static_cast<vm::Array*>(array)->length) : node_;
  }

  // The compiling thread is running, so no object moves while it looks.
  std::optional<vm::Value> finalStatic(const Node& load) const {
    if (load.base()->op != Op::Cell) return std::nullopt;
    const vm::Field& field = compilation_.image.field(load.index());
    if (!field.declaration->isFinal || !field.owner->isInitialized()) return std::nullopt;
    vm::Value value{.bits = field.location.load(field.cell)};
    bool isSigned = field.declaration->type == bc::kByte || field.declaration->type == bc::kShort;
    return isSigned ? vm::narrow(field.declaration->type, value) : value;
  }

  Node* boxing() const {
    if (isBoxing(compilation_.image, *node_)) node_->isExact = node_->isNonNull = true;
    return node_;
  }

  Node* unboxing() const {
    Node* box = input(0);
    bool opensBox = isBoxing(compilation_.image, *box) && !node_->isOnElement() &&
                    compilation_.image.field(node_->index()).owner == box->knownClass;
    return opensBox ? box->inputs[0] : node_;
  }

  Node* staticLoad() const {
    std::optional<vm::Value> value = finalStatic(*node_);
    if (!value) return node_;
    if (node_->type != Type::Ref || value->reference == nullptr) return constant(*value);
    node_->knownClass = &compilation_.image.classOf(value->reference);
    node_->isExact = node_->isNonNull = true;
    return node_;
  }

  Compilation& compilation_;
  Graph& graph_;
  Node* node_;
};

}  // namespace

bc::Condition mirrored(bc::Condition condition) {
  using enum bc::Condition;
  constexpr bc::Condition kMirrors[] = {Eq, Ne, Gt, Ge, Lt, Le};
  return kMirrors[static_cast<int>(condition)];
}

std::optional<bool> decide(const Node& comparison) {
  const Node* left = comparison.inputs[0];
  const Node* right = comparison.inputs[1];
  auto asIf = [&](int64_t first, int64_t second) {
    return vm::compare(comparison.condition(), kindOf(left->type), vm::Value::of(first), vm::Value::of(second));
  };
  if (isNumber(left) && isNumber(right)) return asIf(left->immediate, right->immediate);
  if (left == right && !isFloating(left->type)) return asIf(0, 0);
  if (left->type != Type::Ref) return std::nullopt;
  bool differ = (left->isConstant() && right->isConstant()) || (left->isNonNull && right->is(0));
  return differ ? std::optional(asIf(0, 1)) : std::nullopt;
}

Node* fold(Compilation& compilation, Node* node) { return Folder(compilation, node).fold(); }

}  // namespace tamp::jit
