// Types and symbols as messages show them.
#include <fmt/core.h>

#include "lang/semantics/type_system.h"

namespace tamp::lang {
namespace {

constexpr std::array kPrimitiveNames = {"void", "boolean", "byte", "char", "short", "int", "long", "float", "double"};

std::string joined(TypeList types, std::string_view separator) {
  std::string text;
  for (const Type* type : types) {
    if (!text.empty()) text += separator;
    text += describe(type);
  }
  return text;
}

std::string describeClass(const ClassType& type) {
  std::string text = type.outer != nullptr ? describe(type.outer) + "." : "";
  text += describe(*type.symbol);
  return type.arguments.empty() ? text : fmt::format("{}<{}>", text, describe(type.arguments));
}

std::string describeWildcard(const WildcardType& type) {
  if (type.upper != nullptr) return "? extends " + describe(type.upper);
  return type.lower != nullptr ? "? super " + describe(type.lower) : "?";
}

}  // namespace

std::string describe(const Type* type) {
  switch (type->kind) {
    case TypeKind::Primitive: return kPrimitiveNames[static_cast<size_t>(type->to<PrimitiveType>().primitive)];
    case TypeKind::Class: return describeClass(type->to<ClassType>());
    case TypeKind::Array: return describe(type->to<ArrayType>().element) + "[]";
    case TypeKind::Variable: {
      const auto& variable = type->to<TypeVariable>();
      return variable.captured != nullptr ? "capture of " + describe(variable.captured) : variable.name.string();
    }
    case TypeKind::Wildcard: return describeWildcard(type->to<WildcardType>());
    case TypeKind::Intersection: return joined(type->to<IntersectionType>().parts, " & ");
    case TypeKind::Inference: return describe(type->to<InferenceVariable>().parameter);
    case TypeKind::Null: return "null";
    case TypeKind::Error: break;
  }
  return "?";
}

std::string describe(TypeList types) { return joined(types, ", "); }

std::string describe(const ClassSymbol& symbol) {
  if (symbol.nesting != Nesting::Anonymous) return symbol.name.string();
  const ClassHeader& header = symbol.resolvedHeader;
  return "anonymous " + describe(header.interfaces.empty() ? header.superclass : header.interfaces.front());
}

std::string describe(MethodSymbol& method) {
  std::string parameters = describe(method.parameters());
  if (method.isVarargs && parameters.ends_with("[]")) parameters.replace(parameters.size() - 2, 2, "...");
  return fmt::format("{}({})", method.isConstructor ? describe(*method.owner) : method.name.string(), parameters);
}

}  // namespace tamp::lang
