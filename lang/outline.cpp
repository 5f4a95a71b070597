#include "lang/outline.h"

#include <algorithm>

#include "lang/semantics/environment.h"
#include "lang/semantics/semantics.h"
#include "lang/source/source_file.h"
#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

std::string spellingOf(const ClassSymbol& symbol) {
  if (symbol.enclosing != nullptr) return spellingOf(*symbol.enclosing) + '.' + symbol.name.string();
  return symbol.fileScope->unit->isCompact ? std::string(kCompactClassAlias) : symbol.binaryName;
}

bool isAccessible(const ClassSymbol& symbol) {
  return !symbol.has(kPrivate) && (symbol.enclosing == nullptr || isAccessible(*symbol.enclosing));
}

std::string creationOf(ClassSymbol& symbol) {
  auto isPlainConstructor = [](const MethodSymbol* method) {
    return method->isConstructor && method->arity == 0 && !method->has(kPrivate);
  };
  if (symbol.has(kAbstract) || symbol.isEnum() || std::ranges::none_of(symbol.members().methods, isPlainConstructor)) {
    return "";
  }
  if (!symbol.hasOuterInstance) return "new " + spellingOf(symbol) + "()";
  std::string outer = creationOf(*symbol.enclosing);
  return outer.empty() ? "" : outer + ".new " + symbol.name.string() + "()";
}

std::vector<std::string> stringsIn(const Annotation& annotation) {
  std::vector<std::string> strings;
  for (AnnotationArgument* argument : annotation.arguments) {
    const auto* array = argument->value->as<ArrayInitializer>();
    for (const Expr* value : array != nullptr ? array->elements : List<Expr>(&argument->value, 1)) {
      if (value->constant != nullptr && value->type->isReference()) strings.push_back(toUtf8(value->constant->text()));
    }
  }
  return strings;
}

class Outliner {
 public:
  explicit Outliner(Semantics& semantics) : semantics_(semantics) {}

  ClassOutline outlineOf(ClassSymbol& symbol) {
    ClassOutline result{.name = symbol.name.string(),
                        .package = symbol.package ? symbol.package.string() : "",
                        .type = spellingOf(symbol),
                        .creation = creationOf(symbol),
                        .isAbstract = symbol.has(kAbstract),
                        .isAccessible = isAccessible(symbol)};
    addMembers(symbol, symbol.package, result.members);
    return result;
  }

 private:
  void addMembers(ClassSymbol& symbol, Name package, std::vector<MemberOutline>& members) {
    if (symbol.isLibrary) return;
    addMembers(*symbol.superclass(), package, members);
    for (FieldSymbol* field : symbol.members().fields) {
      if (field->declaration == nullptr || field->declaration->modifiers.annotations.empty()) continue;
      members.push_back(memberOf(*field, *field->declaration, field->type(), symbol.package == package));
    }
    for (MethodSymbol* method : symbol.members().methods) {
      if (method->declaration == nullptr || method->declaration->modifiers.annotations.empty()) continue;
      MemberOutline member = memberOf(*method, *method->declaration, method->result(), symbol.package == package);
      for (const Type* parameter : method->parameters()) member.parameters.push_back(spell(parameter));
      members.push_back(std::move(member));
    }
  }

  MemberOutline memberOf(const Symbol& symbol, const Decl& declaration, const Type* type, bool isInPackage) {
    MemberOutline member{.name = symbol.name.string(),
                         .type = spell(type),
                         .isStatic = symbol.isStatic(),
                         .isFinal = symbol.has(kFinal),
                         .isAccessible = isInPackage ? !symbol.has(kPrivate) : symbol.has(kPublic)};
    if (ClassSymbol* named = type->classSymbol()) {
      for (const FieldSymbol* each : named->members().enumConstants)
        member.enumConstants.push_back(each->name.string());
    }
    for (const Annotation* annotation : declaration.modifiers.annotations) {
      member.annotations.push_back(
          {annotation->type->classSymbol()->binaryName, stringsIn(*annotation), placeOf(annotation->named->span)});
    }
    return member;
  }

  std::string spell(const Type* type) {
    const Type* erased = type->isPrimitive() ? type : semantics_.types().erasure(type);
    if (const auto* array = erased->as<ArrayType>()) return spell(array->element) + "[]";
    return erased->isPrimitive() ? describe(erased) : spellingOf(*erased->classSymbol());
  }

  Message placeOf(Span span) const {
    const SourceFile& file = *semantics_.sources().fileOf(span.begin);
    int line = file.lineOf(span.begin);
    return {.path = file.path(),
            .line = line,
            .column = file.columnOf(span.begin),
            .length = countCharacters(file.textOf(span)),
            .sourceLine = std::string(file.lineText(line))};
  }

  Semantics& semantics_;
};

}  // namespace

std::vector<ClassOutline> outlineCheckedClasses(Semantics& semantics) {
  std::vector<ClassOutline> classes;
  if (semantics.checkedClasses().empty()) return classes;
  for (ClassSymbol* symbol : semantics.checkedClasses().front()->fileScope->classes) {
    classes.push_back(Outliner(semantics).outlineOf(*symbol));
  }
  return classes;
}

}  // namespace tamp::lang
