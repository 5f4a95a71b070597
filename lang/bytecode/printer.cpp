#include "lang/bytecode/printer.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "lang/bytecode/checks.h"

namespace tamp::bc {
namespace {

using checks::holds;

void appendItem(std::string& list, std::string_view item) {
  if (!list.empty()) list += ", ";
  list += item;
}

std::string inQuotes(std::u16string_view string) {
  std::string text = "\"";
  for (const char16_t unit : string) {
    if (unit == '"' || unit == '\\') text += '\\';
    if (unit == '\n') {
      text += "\\n";
    } else if (unit < ' ' || unit > '~') {
      text += fmt::format("\\u{:04x}", static_cast<int>(unit));
    } else {
      text += static_cast<char>(unit);
    }
  }
  return text + '"';
}

// "<unique, share>", for the receiver and each parameter that is a reference.
std::string specializationOf(const Method& method) {
  if (!method.isSpecialized) return "";
  std::string permissions;
  for (size_t index = 0; index < method.requirements.size(); ++index) {
    if (kindOf(method.parameters[index]) == Kind::Ref)
      appendItem(permissions, nameOf(method.requirements[index].permission));
  }
  return "<" + permissions + ">";
}

std::string_view keywordOfTarget(const Scope& scope) {
  if (scope.kind == Scope::Kind::Catch) return "catch";
  return scope.isUndoable ? "orcatch" : "orelse";
}

// Prints faulty code too, since the verifier quotes it: an id that is out of range shows as "?".
class MethodPrinter {
 public:
  MethodPrinter(const Program& program, MethodId id) : program_(program), id_(id), method_(program.methods[id]) {}

  std::string print() const {
    std::string text = heading() + registerTable();
    int32_t line = 0;
    for (Pc pc = 0; pc < std::ssize(method_.code); ++pc) {
      const Instruction& instruction = method_.code[pc];
      const std::string body = fmt::format("{:5}  {:{}}{}", pc, "", 2 * depthOf(instruction.scope), show(instruction));
      text += instruction.line == line ? body : fmt::format("{:<79} ; line {}", body, instruction.line);
      text += '\n';
      line = instruction.line;
    }
    return text;
  }

  std::string show(const Instruction& instruction) const {
    const std::string result = instruction.result == kNone ? "" : reg(instruction.result) + " = ";
    const std::string rest = operandsOf(instruction);
    const std::string held =
        instruction.permission == Permission::Share ? "" : fmt::format(" [{}]", nameOf(instruction.permission));
    return fmt::format("{}{}{}{}{}", result, info(instruction.op).text, rest.empty() ? "" : " ", rest, held);
  }

 private:
  std::string heading() const {
    return fmt::format("{}{}{} {}\n", method_.isStatic ? "static " : "", method_.isNative ? "native " : "",
                       typeName(program_, method_.result), signature(program_, id_));
  }

  // One line for each type, in order of first use.
  std::string registerTable() const {
    std::vector<std::pair<TypeId, std::string>> lines;
    for (Register index = 0; index < std::ssize(method_.registers); ++index) {
      const TypeId type = method_.registers[index].type;
      auto line = std::ranges::find(lines, type, &std::pair<TypeId, std::string>::first);
      if (line == lines.end()) line = lines.emplace(lines.end(), type, "");
      appendItem(line->second, reg(index));
    }
    std::string text;
    for (const auto& [type, names] : lines) text += fmt::format("       .{} {}\n", typeName(program_, type), names);
    return text;
  }

  int depthOf(ScopeId scope) const {
    int depth = 0;
    for (; holds(method_.scopes, scope); scope = std::min(method_.scopes[scope].parent, scope - 1)) ++depth;
    return depth;
  }

  std::string reg(Register index) const {
    if (!holds(method_.registers, index)) return "?";
    const std::string& name = method_.registers[index].name;
    return name.empty() ? fmt::format("r{}", index) : fmt::format("{}.{}", name, index);
  }

  std::string operandsOf(const Instruction& instruction) const {
    if (instruction.op == Op::Compare) return comparison(instruction);
    if (instruction.op == Op::Branch) {
      return fmt::format("{} {} -> {}", instruction.when ? "if" : "unless", comparison(instruction), instruction.id());
    }
    std::string text;
    const Register operands[] = {instruction.a, instruction.b, instruction.c};
    for (const Register operand : std::span(operands).first(info(instruction.op).operandCount)) {
      appendItem(text, reg(operand));
    }
    if (info(instruction.op).immediate != Immediate::None) appendItem(text, immediateOf(instruction));
    return text;
  }

  std::string comparison(const Instruction& instruction) const {
    return fmt::format("{} {} {}", reg(instruction.a), kConditionNames[static_cast<int>(instruction.condition)],
                       reg(instruction.b));
  }

  std::string immediateOf(const Instruction& instruction) const {
    const int32_t id = instruction.id();
    switch (info(instruction.op).immediate) {
      case Immediate::None: return "";
      case Immediate::Bits: return constant(instruction);
      case Immediate::String: return holds(program_.strings, id) ? inQuotes(program_.strings[id]) : "?";
      case Immediate::Type: return typeName(program_, id);
      case Immediate::Field: return field(id);
      case Immediate::Method: return call(instruction);
      case Immediate::Target: return fmt::format("-> {}", id);
      case Immediate::Switch: return switchTable(id);
      case Immediate::Scope: return scope(instruction);
    }
    return "?";
  }

  std::string constant(const Instruction& instruction) const {
    const int64_t bits = instruction.immediate;
    switch (holds(method_.registers, instruction.result) ? method_.kindOf(instruction.result) : Kind::Void) {
      case Kind::Long: return fmt::format("{}L", bits);
      case Kind::Float: return fmt::format("{}F", std::bit_cast<float>(static_cast<int32_t>(bits)));
      case Kind::Double: return fmt::format("{}D", std::bit_cast<double>(bits));
      case Kind::Ref: return "null";
      default: return std::to_string(bits);
    }
  }

  std::string field(FieldId id) const {
    if (!holds(program_.fields, id)) return "?";
    return fmt::format("{}.{}", typeName(program_, program_.fields[id].owner), program_.fields[id].name);
  }

  std::string call(const Instruction& instruction) const {
    const bool hasArguments = instruction.a >= 0 && instruction.b >= 0 &&
                              int64_t{instruction.a} + instruction.b <= std::ssize(method_.arguments);
    if (!holds(program_.methods, instruction.id()) || !hasArguments) return "?";
    const Method& callee = program_.methods[instruction.id()];
    std::string arguments;
    for (const Register argument : method_.argumentsOf(instruction)) appendItem(arguments, reg(argument));
    return fmt::format("{}.{}{}({})", typeName(program_, callee.owner), callee.name, specializationOf(callee),
                       arguments);
  }

  std::string switchTable(int32_t id) const {
    if (!holds(method_.switches, id)) return "?";
    std::string text;
    for (const auto& [key, target] : method_.switches[id].cases) appendItem(text, fmt::format("{} -> {}", key, target));
    appendItem(text, fmt::format("else -> {}", method_.switches[id].otherwise));
    return text;
  }

  std::string scope(const Instruction& instruction) const {
    if (!holds(method_.scopes, instruction.id())) return "?";
    const Scope& named = method_.scopes[instruction.id()];
    const bool opensIt = instruction.op == Op::Try || instruction.op == Op::Begin;
    if (!opensIt || named.target == kNone) return fmt::format("s{}", instruction.id());
    return fmt::format("s{}, {} -> {}", instruction.id(), keywordOfTarget(named), named.target);
  }

  const Program& program_;
  MethodId id_;
  const Method& method_;
};

}  // namespace

std::string typeName(const Program& program, TypeId type) {
  if (!holds(program.types, type)) return "?";
  const Type& named = program.types[type];
  return named.element == kNone ? named.name : typeName(program, named.element) + "[]";
}

std::string signature(const Program& program, MethodId method) {
  const Method& named = program.methods[method];
  std::string parameters;
  for (size_t index = named.isStatic ? 0 : 1; index < named.parameters.size(); ++index) {
    appendItem(parameters, typeName(program, named.parameters[index]));
  }
  return fmt::format("{}.{}{}({})", typeName(program, named.owner), named.name, specializationOf(named), parameters);
}

std::string print(const Program& program, MethodId method) { return MethodPrinter(program, method).print(); }

std::string print(const Program& program, MethodId method, Pc pc) {
  return MethodPrinter(program, method).show(program.methods[method].code[pc]);
}

}  // namespace tamp::bc
