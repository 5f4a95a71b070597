// Checks annotations and their arguments (JLS 9.7).
#include <algorithm>

#include "lang/permissions/annotations.h"
#include "lang/semantics/attribution/attributor.h"

namespace tamp::lang {
namespace {

List<Expr> valuesIn(Expr*& value) {
  return value->is<ArrayInitializer>() ? value->to<ArrayInitializer>().elements : List<Expr>(&value, 1);
}

// `place` is the name of a constant of ElementType.
bool allowsPlace(const Annotation& target, std::string_view place) {
  if (target.arguments.empty()) return true;
  return std::ranges::any_of(valuesIn(target.arguments.front()->value), [&](const Expr* value) {
    if (!value->is<Identifier>() && !value->is<Select>()) return true;
    Name allowed = value->to<NameExpr>().word.name;
    return allowed == place || allowed == "TYPE_USE" || (allowed == "TYPE" && place == "ANNOTATION_TYPE");
  });
}

}  // namespace

void Attributor::attributeAnnotations(const Modifiers& modifiers, std::string_view place,
                                      const Environment& environment) {
  if (!isChecked(environment)) return;
  TypeVector seen;
  for (Annotation* annotation : modifiers.annotations) {
    if (annotation->type != nullptr) continue;  // The declarators of one declaration share it.
    attributeAnnotation(*annotation, environment);
    const ClassSymbol* symbol = annotation->type->classSymbol();
    if (symbol == nullptr) continue;
    const Modifiers& meta = symbol->declaration->modifiers;
    const Annotation* target = resolver_.findAnnotation(meta, "java.lang.annotation.Target", *symbol->declaredIn);
    if (target != nullptr && !place.empty() && !allowsPlace(*target, place)) {
      context_.report(Diag::AnnotationMisplaced, annotation->span, symbol);
    }
    if (std::ranges::find(seen, annotation->type) != seen.end() &&
        !resolver_.isAnnotatedWith(meta, "java.lang.annotation.Repeatable", *symbol->declaredIn)) {
      context_.report(Diag::AnnotationRepeated, annotation->span, symbol);
    }
    seen.push_back(annotation->type);
  }
  context_.usesPermissions |= std::ranges::any_of(modifiers.annotations, isAboutPermissions);
}

void Attributor::attributeAnnotation(Annotation& annotation, const Environment& environment) {
  annotation.type = resolver_.resolve(annotation.named, environment);
  ClassSymbol* symbol = annotation.type->classSymbol();
  if (symbol == nullptr || symbol->classKind != ClassKind::Annotation) {
    annotation.type = context_.fail(Diag::NotAnAnnotation, annotation.named->span, annotation.type);
    return;
  }
  std::unordered_set<Name> given;
  for (AnnotationArgument* argument : annotation.arguments) {
    Word word = argument->word.name ? argument->word : Word{context_.names.intern("value"), argument->value->span};
    std::span<MethodSymbol* const> elements = symbol->methods(word.name);
    if (elements.empty()) {
      resolver_.missingMethod(annotation.type, word);
      return;
    }
    if (!given.insert(word.name).second) context_.report(Diag::AlreadyDeclared, word.span, "element", word.name);
    checkAnnotationValue(argument->value, elements.front()->result(), environment);
  }
  for (const MethodSymbol* element : symbol->members().methods) {
    if (element->declaration->defaultValue != nullptr || given.contains(element->name)) continue;
    context_.report(Diag::AnnotationElementMissing, annotation.span, symbol, element->name);
  }
}

void Attributor::checkAnnotationValue(Expr* value, const Type* type, const Environment& environment) {
  if (const auto* array = type->as<ArrayType>()) {
    for (Expr* element : valuesIn(value)) checkAnnotationValue(element, array->element, environment);
    return;
  }
  if (auto* nested = value->as<Annotation>()) {
    attributeAnnotation(*nested, environment);
    checkAssignable(*nested, nested->type, type);
    return;
  }
  size_t errors = context_.diagnostics.count();
  check(value, type, environment);
  const VariableSymbol* variable = variableOf(value);
  bool isEnumConstant =
      variable != nullptr && variable->declaration != nullptr && variable->declaration->isEnumConstant;
  if (value->constant == nullptr && !isEnumConstant && !value->is<ClassLiteral>() &&
      context_.diagnostics.count() == errors && !type->isError() && !value->type->isError()) {
    context_.report(Diag::ConstantRequired, value->span, "an annotation's value");
  }
}

// The values are checked with the other annotations; only the literals of exception classes can pass.
void Attributor::readRollbackOn(MethodSymbol& method, const Environment& environment) {
  const Annotation* annotation =
      resolver_.findAnnotation(method.declaration->modifiers, "tamp.RollbackOn", environment);
  if (annotation == nullptr) return;
  if (!method.has(kAtomic)) context_.report(Diag::RollbackWithoutAtomic, annotation->span, method.name);
  if (annotation->arguments.empty()) return method.rollsBackOn.push_back(types_.known(Known::Throwable));
  const List<Expr> values = valuesIn(annotation->arguments.front()->value);
  if (values.empty()) context_.report(Diag::RollbackOnNothing, annotation->span);
  for (Expr* value : values) {
    if (auto* literal = value->as<ClassLiteral>()) {
      method.rollsBackOn.push_back(resolver_.resolve(literal->named, environment));
    }
  }
}

}  // namespace tamp::lang
