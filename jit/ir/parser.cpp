#include <map>
#include <set>

#include "jit/ir/text.h"
#include "jit/ir/tokens.h"

namespace tamp::jit {
namespace {

class Parser {
 public:
  explicit Parser(const vm::Image& image) : image_(image) {}

  std::unique_ptr<Graph> parseGraph(std::string_view text) {
    for (int number = 1; !text.empty(); number++) {
      std::string_view line = text.substr(0, text.find('\n'));
      text.remove_prefix(std::min(line.size() + 1, text.size()));
      Tokens tokens(line, number);
      if (!tokens.isAtEnd()) parseLine(tokens);
      if (!tokens.isAtEnd()) tokens.fail(fmt::format("'{}' is left over", tokens.peek()));
    }
    checkComplete();
    checkReachable();
    inheritModes();
    graph_->blocks = order_;
    return std::move(graph_);
  }

 private:
  void parseLine(Tokens& tokens) {
    std::string_view first = tokens.peek();
    if (!graph_) {
      parseHeader(tokens);
    } else if (first.size() > 1 && first[0] == 'b' && std::isdigit(static_cast<unsigned char>(first[1])) != 0) {
      parseBlockHeader(tokens);
    } else if (order_.empty()) {
      tokens.fail("a node must be in a block");
    } else {
      parseNode(tokens, order_.back());
    }
  }

  void parseHeader(Tokens& tokens) {
    tokens.expect("method");
    const vm::Method& method = image_.method(static_cast<bc::MethodId>(parseName(tokens, Immediate::Method)));
    graph_ = std::make_unique<Graph>(&method, static_cast<Mode>(tokens.takeOneOf(kModeNames)));
    graph_->hasBarriers = tokens.accept("barriers");
  }

  void parseBlockHeader(Tokens& tokens) {
    Block* block = parseBlock(tokens);
    if (std::ranges::find(order_, block) != order_.end()) tokens.fail("the block is defined twice");
    order_.push_back(block);
    if (tokens.accept("in")) block->scope = parseScope(tokens);
    if (tokens.accept("<-")) block->predecessors = parseBlocks(tokens);
    tokens.expect(":");
  }

  void parseNode(Tokens& tokens, Block* block) {
    if (!block->nodes.empty() && block->terminator()->has(kTerminator)) tokens.fail("the block has ended");
    Node* node =
        tokens.peek().starts_with('v') ? parseResult(tokens) : graph_->newNode(nullptr, nullptr, Op::Copy, Type::None);
    node->block = block;
    std::string_view name = tokens.take();
    const auto* found = std::ranges::find(kOpInfo, name, &OpInfo::text);
    if (found == std::end(kOpInfo)) tokens.fail(fmt::format("there is no operation '{}'", name));
    node->op = static_cast<Op>(found - std::begin(kOpInfo));
    if (node->isConstant()) tokens.fail("constants are written where they are used");
    node->immediate = parseImmediate(tokens, *node);
    if (!tokens.isAtEnd() && tokens.peek() != "->") {
      do node->inputs.push_back(parseValue(tokens));
      while (tokens.accept(","));
    }
    if (node->has(kTerminator) && tokens.accept("->")) block->successors = parseBlocks(tokens);
    (node->op == Op::Phi || node->op == Op::Parameter ? block->phis : block->nodes).push_back(node);
    link(tokens, node);
  }

  // Points the graph's tables at the node. Were a later one to replace it, the order of the blocks would matter.
  void link(const Tokens& tokens, Node* node) {
    auto setOnce = [&](auto*& entry, auto* value) {
      if (std::exchange(entry, value) != nullptr) tokens.fail(fmt::format("one '{}' too many", info(node->op).text));
    };
    if (node->op == Op::Current) setOnce(graph_->callerHandle, node);
    if (node->op == Op::Begin) setOnce(graph_->scopes[node->immediate].handle, node);
    if (node->op == Op::Reload) graph_->slots[node->immediate].type = node->type;
    if (node->op != Op::Enter) return;
    if (node->block->successors.size() != 2) tokens.fail("a scope needs a body and a pad");
    setOnce(graph_->scopes[node->immediate].pad, node->block->successors[1]);
  }

  Node* parseResult(Tokens& tokens) {
    Node* node = valueNamed(tokens.takeLabel('v'));
    if (node->block != nullptr) tokens.fail("the value is defined twice");
    tokens.expect(":");
    node->type = static_cast<Type>(tokens.takeOneOf(kTypeNames));
    if (node->type == Type::None) tokens.fail("a value cannot be void");
    tokens.expect("=");
    return node;
  }

  int64_t parseImmediate(Tokens& tokens, const Node& node) {
    switch (Immediate kind = info(node.op).immediate) {
      case Immediate::None: return 0;
      case Immediate::Number: return tokens.toNumber<uint8_t>(tokens.take());
      case Immediate::Condition: return tokens.takeOneOf(bc::kConditionNames);
      case Immediate::Exemption: return tokens.takeOneOf(kExemptionNames);
      case Immediate::Scope: return node.op == Op::Enter ? declareScope(tokens, node.block) : parseScope(tokens)->id;
      case Immediate::Slot: return parseSlot(tokens);
      case Immediate::Switch: return parseCases(tokens);
      default: return parseName(tokens, kind);
    }
  }

  int declareScope(Tokens& tokens, const Block* block) {
    Scope* scope = parseScope(tokens);
    if (isWithin(block->scope, scope)) tokens.fail("a scope cannot be entered from within");
    scope->parent = block->scope;
    scope->isAtomic = !tokens.accept("try");
    if (scope->isAtomic) scope->mode = static_cast<Mode>(tokens.takeOneOf(kModeNames));
    scope->hasAlternative = tokens.accept("orelse");
    scope->isUndoable = tokens.accept("orcatch");
    return scope->id;
  }

  int parseSlot(Tokens& tokens) {
    Scope* scope = parseScope(tokens);
    auto [entry, isNew] = slots_.emplace(tokens.toNumber<int>(tokens.take()), graph_->slots.size());
    if (isNew) graph_->slots.push_back({Type::None, scope});
    return entry->second;
  }

  int parseCases(Tokens& tokens) {
    SwitchTable& table = graph_->switches.emplace_back();
    for (tokens.expect("["); !tokens.accept("]");) {
      auto key = tokens.toNumber<int32_t>(tokens.take());
      tokens.expect(":");
      table.cases.push_back({key, tokens.toNumber<int>(tokens.take())});
    }
    return static_cast<int>(graph_->switches.size() - 1);
  }

  int64_t parseName(Tokens& tokens, Immediate kind) const {
    const bc::Program& program = image_.program();
    std::string_view name = tokens.takeName();
    bool namesElements = kind == Immediate::Place && name.ends_with(']');
    size_t count = program.types.size();
    if (kind == Immediate::String) count = program.strings.size();
    if (kind == Immediate::Method) count = program.methods.size();
    if (kind == Immediate::Place && !namesElements) count = program.fields.size();
    for (int32_t id = 0; std::cmp_less(id, count); id++) {
      int64_t immediate = namesElements ? placeOfElements(id) : id;
      if (nameOf(image_, kind, immediate) == name) return immediate;
    }
    tokens.fail(fmt::format("the program has no '{}'", name));
  }

  Node* parseValue(Tokens& tokens) {
    if (tokens.peek().starts_with('v')) return valueNamed(tokens.takeLabel('v'));
    for (Op op : {Op::String, Op::Mirror, Op::Cell}) {
      if (tokens.accept(info(op).text)) return graph_->constant(Type::Ref, parseName(tokens, info(op).immediate), op);
    }
    std::string_view text = tokens.take();
    std::string_view digits = text.substr(0, text.size() - 1);
    if (text == "null") return graph_->constant(Type::Ref, 0);
    if (text.ends_with('L')) return graph_->constant(Type::Long, tokens.toNumber<int64_t>(digits));
    if (text.ends_with('F')) return graph_->constant(Type::Float, parseBits<float>(tokens, digits));
    if (text.ends_with('D')) return graph_->constant(Type::Double, parseBits<double>(tokens, digits));
    return graph_->integer(tokens.toNumber<int32_t>(text));
  }

  template <class Number>
  static int64_t parseBits(const Tokens& tokens, std::string_view digits) {
    if (digits.starts_with('#')) return tokens.toNumber<int64_t>(digits.substr(1));
    return static_cast<int64_t>(vm::Value::of(tokens.toNumber<Number>(digits)).bits);
  }

  std::vector<Block*> parseBlocks(Tokens& tokens) {
    std::vector<Block*> list;
    do list.push_back(parseBlock(tokens));
    while (tokens.accept(","));
    return list;
  }

  // Each of these may be named before it is defined.
  Block* parseBlock(Tokens& tokens) {
    Block*& block = blocks_[tokens.takeLabel('b')];
    return block != nullptr ? block : block = graph_->newBlock(nullptr);
  }

  Scope* parseScope(Tokens& tokens) {
    Scope*& scope = scopes_[tokens.takeLabel('s')];
    return scope != nullptr ? scope : scope = graph_->newScope({});
  }

  Node* valueNamed(int number) {
    Node*& node = values_[number];
    return node != nullptr ? node : node = graph_->newNode(nullptr, nullptr, Op::Copy, Type::None);
  }

  void checkComplete() const {
    if (order_.empty()) throw ParseError("there is no block");
    for (auto [number, node] : values_) {
      if (node->block == nullptr) throw ParseError(fmt::format("v{} is never defined", number));
    }
    for (auto [number, block] : blocks_) {
      if (block->nodes.empty()) throw ParseError(fmt::format("b{} is never defined, or is empty", number));
    }
    for (auto [number, scope] : scopes_) {
      if (scope->pad == nullptr) throw ParseError(fmt::format("s{} is never entered", number));
    }
  }

  // Analyzing the flow would drop such a block, and with it handles and scopes that others name.
  void checkReachable() const {
    std::set<const Block*> reached;
    for (std::vector<Block*> pending{order_.front()}; !pending.empty();) {
      const Block* block = pending.back();
      pending.pop_back();
      if (reached.insert(block).second) std::ranges::copy(block->successors, std::back_inserter(pending));
    }
    for (auto [number, block] : blocks_) {
      if (!reached.contains(block)) throw ParseError(fmt::format("nothing leads to b{}", number));
    }
  }

  // A try has the mode of the atomic block around it, which may be written after it.
  void inheritModes() {
    for (Scope& scope : graph_->scopes) {
      const Scope* atomic = &scope;
      while (atomic != nullptr && !atomic->isAtomic) atomic = atomic->parent;
      scope.mode = atomic == nullptr ? graph_->mode : atomic->mode;
    }
  }

  const vm::Image& image_;
  std::unique_ptr<Graph> graph_;
  std::vector<Block*> order_;
  std::map<int, Node*> values_;
  std::map<int, Block*> blocks_;
  std::map<int, Scope*> scopes_;
  std::map<int, int> slots_;
};

}  // namespace

std::unique_ptr<Graph> parse(std::string_view text, const vm::Image& image) { return Parser(image).parseGraph(text); }

}  // namespace tamp::jit
