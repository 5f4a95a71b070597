#include "lang/lowering/library_effects.h"

#include <algorithm>
#include <utility>

namespace tamp::lang {
namespace {

constexpr std::pair<std::string_view, bc::ArgumentUse> kArgumentUses[] = {
    {"INSPECTS", bc::ArgumentUse::Inspects},
    {"COPIES_ELEMENTS", bc::ArgumentUse::CopiesElements},
    {"CLONES", bc::ArgumentUse::Clones},
    {"MAKES_ARRAY", bc::ArgumentUse::MakesArray},
};

const Annotation* annotationOn(const Decl& declaration, std::string_view simpleName) {
  const List<Annotation> annotations = declaration.modifiers.annotations;
  const auto found =
      std::ranges::find_if(annotations, [&](const Annotation* each) { return each->named->word.name == simpleName; });
  return found != annotations.end() ? *found : nullptr;
}

bool declares(const Decl& declaration, std::string_view simpleName) {
  return annotationOn(declaration, simpleName) != nullptr;
}

bool isNestedInViews(const ClassSymbol& symbol) {
  const ClassSymbol* outer = symbol.enclosing;
  return outer != nullptr && (declares(*outer->declaration, "NestsViews") || isNestedInViews(*outer));
}

bc::ArgumentUse argumentUseOf(const MethodDecl& declaration) {
  const Annotation* borrows = annotationOn(declaration, "Borrows");
  const Expr* value = borrows != nullptr && !borrows->arguments.empty() ? borrows->arguments.front()->value : nullptr;
  if (value == nullptr || !(value->is<Identifier>() || value->is<Select>())) return bc::ArgumentUse::Unknown;
  for (const auto& [constant, use] : kArgumentUses) {
    if (value->to<NameExpr>().word.name == constant) return use;
  }
  return bc::ArgumentUse::Unknown;
}

}  // namespace

bc::TypeEffects effectsOf(const ClassSymbol& symbol) {
  if (!symbol.isLibrary) return {};
  const ClassDecl& declaration = *symbol.declaration;
  return {.isValue = declares(declaration, "ValueClass"),
          .holdsElements = declares(declaration, "HoldsElements"),
          .iterates = declares(declaration, "Iterates"),
          .isScratch = declares(declaration, "Scratch"),
          .runsTaskOnce = declares(declaration, "RunsTaskOnce"),
          .isNestedInViews = isNestedInViews(symbol)};
}

bc::MethodEffects effectsOf(const MethodSymbol& method) {
  if (!method.owner->isLibrary || method.declaration == nullptr) return {};
  const MethodDecl& declaration = *method.declaration;
  return {.boxes = declares(declaration, "Boxes"),
          .defersAction = declares(declaration, "DefersAction"),
          .findsClassByName = declares(declaration, "FindsClassByName"),
          .argumentUse = argumentUseOf(declaration)};
}

bool isDeclaredBacking(const FieldSymbol& field) {
  return field.owner->isLibrary && declares(*field.declaration, "Backing");
}

}  // namespace tamp::lang
