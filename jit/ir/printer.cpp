#include <fmt/core.h>

#include <cmath>

#include "jit/ir/text.h"
#include "lang/bytecode/printer.h"

namespace tamp::jit {
namespace {

std::string escaped(std::u16string_view text) {
  std::string result;
  for (char16_t unit : text) {
    bool isPlain = unit >= ' ' && unit <= '~' && unit != '\\' && unit != '}';
    result += isPlain ? std::string(1, static_cast<char>(unit)) : fmt::format("\\u{:04x}", static_cast<int>(unit));
  }
  return result;
}

// A NaN goes by its bits, since there are many.
template <class Number>
std::string floating(int64_t bits, char suffix) {
  auto number = vm::Value::of(bits).as<Number>();
  return !std::isnan(number) ? fmt::format("{}{}", number, suffix) : fmt::format("#{}{}", bits, suffix);
}

std::string printBlocks(const char* separator, const std::vector<Block*>& blocks) {
  std::string text;
  for (const Block* block : blocks) text += fmt::format("{}b{}", std::exchange(separator, ", "), block->id);
  return text;
}

class Printer {
 public:
  Printer(const Graph& graph, const vm::Image& image) : graph_(graph), image_(image) {}

  std::string printGraph() const {
    std::string text = fmt::format("method {{{}}} {}{}\n", nameOf(image_, Immediate::Method, graph_.method->id),
                                   kModeNames[static_cast<int>(graph_.mode)], graph_.hasBarriers ? " barriers" : "");
    for (const Block* block : graph_.blocks) text += printBlock(*block);
    return text;
  }

  std::string printNode(const Node& node) const {
    std::string text;
    if (node.type != Type::None) text = fmt::format("v{}: {} = ", node.id, kTypeNames[static_cast<int>(node.type)]);
    text += info(node.op).text;
    text += printImmediate(node);
    for (const char* separator = " "; const Node* input : node.inputs)
      text += std::exchange(separator, ", ") + printValue(*input);
    if (node.has(kTerminator)) text += printBlocks(" -> ", node.block->successors);
    return text;
  }

 private:
  std::string printBlock(const Block& block) const {
    std::string text = headingOf(block) + '\n';
    for (const Node* phi : block.phis) text += fmt::format("  {}\n", printNode(*phi));
    for (const Origin* shown = nullptr; const Node* node : block.nodes) {
      const Origin* origin = node->origin;
      bool isNewLine = origin != nullptr && node->op != Op::Jump &&
                       (shown == nullptr || origin->line != shown->line || origin->method != shown->method);
      text += isNewLine
                  ? fmt::format("  {:<70} ; {}:{}\n", printNode(*node), origin->method->declaration->name, origin->line)
                  : fmt::format("  {}\n", printNode(*node));
      if (isNewLine) shown = origin;
    }
    return text;
  }

  std::string printValue(const Node& value) const {
    if (!value.isConstant()) return fmt::format("v{}", value.id);
    if (value.op != Op::Constant) {
      return fmt::format("{}{{{}}}", info(value.op).text, nameOf(image_, info(value.op).immediate, value.immediate));
    }
    switch (value.type) {
      case Type::Int: return std::to_string(value.immediate);
      case Type::Long: return fmt::format("{}L", value.immediate);
      case Type::Float: return floating<float>(value.immediate, 'F');
      case Type::Double: return floating<double>(value.immediate, 'D');
      default: return "null";
    }
  }

  std::string printImmediate(const Node& node) const {
    switch (Immediate kind = info(node.op).immediate) {
      case Immediate::None: return "";
      case Immediate::Number: return fmt::format(" {}", node.immediate);
      case Immediate::Condition: return fmt::format(" {}", bc::kConditionNames[node.immediate]);
      case Immediate::Exemption: return fmt::format(" {}", kExemptionNames[node.immediate]);
      case Immediate::Scope: return printScope(node, graph_.scopes[node.immediate]);
      case Immediate::Slot: return fmt::format(" s{} {}", graph_.slots[node.immediate].scope->id, node.immediate);
      case Immediate::Switch: return printCases(graph_.switches[node.immediate]);
      default: return fmt::format(" {{{}}}", nameOf(image_, kind, node.immediate));
    }
  }

  // A scope is declared where it is entered.
  static std::string printScope(const Node& node, const Scope& scope) {
    if (node.op != Op::Enter) return fmt::format(" s{}", scope.id);
    if (!scope.isAtomic) return fmt::format(" s{} try", scope.id);
    return fmt::format(" s{} {}{}", scope.id, kModeNames[static_cast<int>(scope.mode)],
                       scope.hasAlternative ? " orelse"
                       : scope.isUndoable   ? " orcatch"
                                            : "");
  }

  static std::string printCases(const SwitchTable& table) {
    std::string text = " [";
    for (auto [key, successor] : table.cases) text += fmt::format(" {}:{}", key, successor);
    return text + " ]";
  }

  const Graph& graph_;
  const vm::Image& image_;
};

}  // namespace

std::string nameOf(const vm::Image& image, Immediate kind, int64_t immediate) {
  const bc::Program& program = image.program();
  auto id = static_cast<int32_t>(immediate);
  if (kind == Immediate::String) return escaped(program.strings[id]);
  if (kind == Immediate::Method) return bc::signature(program, id);
  if (kind == Immediate::Type) return bc::typeName(program, id);
  if (id < 0) return bc::typeName(program, -1 - id);
  return fmt::format("{}.{}", bc::typeName(program, program.fields[id].owner), program.fields[id].name);
}

std::string headingOf(const Block& block) {
  std::string text = fmt::format("b{}", block.id);
  if (block.scope != nullptr) text += fmt::format(" in s{}", block.scope->id);
  return text + printBlocks(" <- ", block.predecessors) + (block.isCold ? ":  ; cold" : ":");
}

std::string print(const Graph& graph, const vm::Image& image) { return Printer(graph, image).printGraph(); }

std::string print(const Graph& graph, const vm::Image& image, const Node& node) {
  return Printer(graph, image).printNode(node);
}

}  // namespace tamp::jit
