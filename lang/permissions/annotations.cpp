#include "lang/permissions/annotations.h"

#include <algorithm>
#include <optional>

#include "lang/semantics/semantics.h"
#include "lang/syntax/children.h"

namespace tamp::lang {
namespace {

using bc::Permission;
using bc::Requirement;

// In the order of bc::Permission.
constexpr std::string_view kClassNames[] = {"tamp.Share", "tamp.Pure", "tamp.Imm", "tamp.Full", "tamp.Unique"};

std::string_view classNameOf(const Annotation& annotation) {
  const ClassSymbol* symbol = annotation.type != nullptr ? annotation.type->classSymbol() : nullptr;
  return symbol != nullptr ? std::string_view(symbol->binaryName) : "";
}

std::optional<Permission> permissionIn(const Annotation* annotation) {
  const auto* found = std::ranges::find(kClassNames, classNameOf(*annotation));
  return found == std::end(kClassNames) ? std::nullopt : std::optional(static_cast<Permission>(found - kClassNames));
}

bool isPerm(const Annotation* annotation) { return classNameOf(*annotation) == "tamp.Perm"; }

const Constant* argumentOf(const Annotation& annotation) {
  return annotation.arguments.empty() ? nullptr : annotation.arguments[0]->value->constant;
}

Requirement requirementIn(const Modifiers& modifiers) {
  for (const Annotation* annotation : modifiers.annotations) {
    if (std::optional<Permission> permission = permissionIn(annotation)) {
      const Constant* isReturned = argumentOf(*annotation);
      return {*permission, isReturned == nullptr || isReturned->integer != 0, true};
    }
  }
  return {};
}

std::optional<Permission> parseEnsures(const Annotation& perm, std::string_view subject) {
  std::string text;
  for (char16_t unit : argumentOf(perm) != nullptr ? argumentOf(perm)->text() : u"") {
    if (unit != ' ') text += unit < 0x80 ? static_cast<char>(unit) : '?';
  }
  const std::string tail = "(" + std::string(subject) + ")";
  if (text == "imm" + tail) return Permission::Immutable;
  for (size_t index = 0; index < std::size(kClassNames); ++index) {
    if (text == std::string(bc::kPermissionNames[index]) + tail) return static_cast<Permission>(index);
  }
  return std::nullopt;
}

std::optional<Permission> ensuredBy(const MethodSymbol& method) {
  if (method.implicit == Implicit::Accessor) return permissionOf(*method.owner->field(method.name));
  if (method.declaration == nullptr) return std::nullopt;
  const auto perm = std::ranges::find_if(method.declaration->modifiers.annotations, isPerm);
  if (perm == method.declaration->modifiers.annotations.end()) return std::nullopt;
  return parseEnsures(**perm, method.isConstructor ? "this" : "result");
}

// A record's components are its canonical constructor's parameters, which it keeps.
std::vector<Requirement> requirementsOfParameters(const MethodSymbol& method) {
  if (method.superConstructor != nullptr) return requirementsOfParameters(*method.superConstructor);
  const bool takesComponents = method.implicit == Implicit::CanonicalConstructor ||
                               (method.declaration != nullptr && method.declaration->isCompact);
  if (!takesComponents && method.declaration == nullptr) return std::vector<Requirement>(method.arity);
  std::vector<Requirement> requirements;
  for (const VariableDecl* parameter :
       takesComponents ? method.owner->declaration->components : method.declaration->parameters) {
    requirements.push_back(requirementIn(parameter->modifiers));
    requirements.back().isReturned &= !takesComponents;
  }
  return requirements;
}

class AnnotationChecker {
 public:
  explicit AnnotationChecker(Semantics& semantics) : types_(semantics.types()), diagnostics_(semantics.diagnostics()) {}

  void visit(const Node& node) {
    if (const auto* declaration = node.as<ClassDecl>()) return checkClass(*declaration);
    if (const auto* variable = node.as<VariableDecl>(); variable != nullptr && variable->symbol != nullptr)
      checkVariable(*variable);
    if (const auto* method = node.as<MethodDecl>()) checkMethod(*method);
    if (const auto* initializer = node.as<Initializer>()) visit(*initializer->body);
    forEachChild(node, [this](const Node& child) { visit(child); });
  }

 private:
  void checkClass(const ClassDecl& declaration) {
    for (const VariableDecl* component : declaration.components) visit(*component);
    for (const Decl* member : declaration.members) visit(*member);
    ClassSymbol* symbol = declaration.symbol;
    if (!types_.isSubclass(symbol, types_.known(Known::Cloneable)->symbol)) return;
    for (ClassSymbol* each = symbol; each != nullptr; each = each->superclass()) {
      for (const FieldSymbol* field : each->members().fields) {
        if (field->isStatic() || !bc::isExclusive(permissionOf(*field))) continue;
        diagnostics_.report(Diag::ClonesExclusiveField, symbol->span, symbol->binaryName, nameOf(permissionOf(*field)),
                            field->name);
      }
    }
  }

  // Returns the one that it has, if any.
  const Annotation* checkOnlyOne(const Modifiers& modifiers) {
    const Annotation* first = nullptr;
    for (const Annotation* annotation : modifiers.annotations) {
      if (!permissionIn(annotation)) continue;
      if (first != nullptr) diagnostics_.report(Diag::PermissionsClash, annotation->span, first->named->word.name);
      if (first == nullptr) first = annotation;
    }
    return first;
  }

  void requireReference(const Annotation& annotation, const Type* type) {
    if (!type->isReference()) diagnostics_.report(Diag::PermissionOnPrimitive, annotation.span, describe(type));
  }

  void checkVariable(const VariableDecl& variable) {
    const Annotation* annotation = checkOnlyOne(variable.modifiers);
    if (annotation == nullptr) return;
    requireReference(*annotation, variable.symbol->type());
    if (const auto* field = variable.symbol->as<FieldSymbol>();
        field != nullptr && field->isComponent && bc::isExclusive(permissionOf(*field))) {
      diagnostics_.report(Diag::ExclusiveComponent, annotation->span, nameOf(permissionOf(*field)), field->name);
    }
    if (variable.symbol->is<FieldSymbol>() && !annotation->arguments.empty())
      diagnostics_.report(Diag::ReturnedOnField, annotation->span);
  }

  void checkMethod(const MethodDecl& declaration) {
    MethodSymbol& method = *declaration.symbol;
    if (const Annotation* annotation = checkOnlyOne(declaration.modifiers);
        annotation != nullptr && method.isStatic()) {
      diagnostics_.report(Diag::PermissionWithoutReceiver, annotation->span, annotation->named->word.name);
    }
    for (const Annotation* annotation : declaration.modifiers.annotations) {
      if (!isPerm(annotation)) continue;
      if (!ensuredBy(method))
        diagnostics_.report(Diag::BadEnsures, annotation->span, method.isConstructor ? "this" : "result");
      if (!method.isConstructor) requireReference(*annotation, method.result());
    }
    for (size_t index = 0; index < declaration.parameters.size(); ++index) {
      if (const Annotation* annotation = checkOnlyOne(declaration.parameters[index]->modifiers)) {
        requireReference(*annotation, method.parameters()[index]);
      }
    }
    if (declaration.body != nullptr) visit(*declaration.body);
  }

  TypeSystem& types_;
  Diagnostics& diagnostics_;
};

}  // namespace

bool isAboutPermissions(const Annotation* annotation) { return isPerm(annotation) || permissionIn(annotation); }

void checkPermissionAnnotations(Semantics& semantics) {
  for (const ClassSymbol* symbol : semantics.checkedClasses()) AnnotationChecker(semantics).visit(*symbol->declaration);
}

Permission permissionOf(const FieldSymbol& field) { return requirementIn(field.declaration->modifiers).permission; }

bool demandsPermissions(MethodSymbol& method) {
  return std::ranges::any_of(
             requirementsOfParameters(method),
             [](const Requirement& requirement) { return requirement.permission > Permission::Pure; }) ||
         ensuredBy(method) == Permission::Immutable || ensuredBy(method) == Permission::Pure;
}

void readContract(MethodSymbol& method, bc::Method& lowered) {
  lowered.requirements.resize(lowered.parameters.size());
  const size_t captures = method.isConstructor ? method.owner->captures.size() : 0;
  const std::vector<Requirement> declared = requirementsOfParameters(method);
  std::ranges::copy(declared, lowered.requirements.end() - static_cast<ptrdiff_t>(captures + declared.size()));
  if (method.isConstructor) {
    lowered.requirements[0] = {.permission = Permission::Unique, .isDeclared = true};
  } else if (!method.isStatic() && method.declaration != nullptr) {
    lowered.requirements[0] = requirementIn(method.declaration->modifiers);
  }
  lowered.ensures = ensuredBy(method).value_or(Permission::Share);
  lowered.declaresResult = ensuredBy(method).has_value();
}

void readContract(const Lambda& lambda, bc::Method& body) {
  const std::vector<Requirement> inherited = requirementsOfParameters(*lambda.function.method);
  body.requirements.resize(body.parameters.size() - inherited.size());
  for (size_t index = 0; index < inherited.size(); ++index) {
    const Requirement own = requirementIn(lambda.parameters[index]->modifiers);
    body.requirements.push_back(own.isDeclared ? own : inherited[index]);
  }
  body.ensures = ensuredBy(*lambda.function.method).value_or(Permission::Share);
}

}  // namespace tamp::lang
