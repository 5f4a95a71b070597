#include "lang/semantics/semantics.h"

#include <algorithm>

#include "lang/semantics/attribution/attributor.h"
#include "lang/semantics/checks/checks.h"

namespace tamp::lang {
namespace {

// Java 25's rule: main(String[]) or else main(), static or not, declared or inherited.
MethodSymbol* mainOf(TypeSystem& types, Name name, ClassSymbol& symbol) {
  for (size_t arity : {1, 0}) {
    for (ClassSymbol* ancestor : types.ancestors(&symbol)) {
      for (MethodSymbol* method : ancestor->methods(name)) {
        if (method->arity != arity || method->has(kPrivate | kAbstract) || !method->result()->isVoid()) continue;
        if (arity == 1 && method->parameters().front() != types.arrayOf(types.string())) continue;
        if (method->isStatic() || !symbol.has(kAbstract)) return method;
      }
    }
  }
  return nullptr;
}

}  // namespace

struct Semantics::Parts {
  Parts(const CompileRequest& compileRequest, SourceSet& sourceSet, const ParseContext& parsing)
      : request(compileRequest),
        sources(sourceSet),
        types(parsing.arena, [this](std::string_view name) { return classes.findByBinaryName(name); }),
        context{parsing.arena,
                parsing.names,
                parsing.diagnostics,
                types,
                parsing.names.intern("<init>"),
                compileRequest.checksWholeLibrary},
        resolver(context, classes),
        declarations(context, resolver, [this](FieldSymbol& field) { attributor.attributeField(field); }),
        classes(context, compileRequest, sourceSet, declarations),
        attributor(context, classes, resolver, declarations) {}

  const CompileRequest& request;
  SourceSet& sources;
  TypeSystem types;
  Context context;
  Resolver resolver;
  Declarations declarations;
  ClassTable classes;
  Attributor attributor;
  size_t checkedCount = 0;
};

Semantics::Semantics(const CompileRequest& request, SourceSet& sources, const ParseContext& context)
    : parts_(std::make_unique<Parts>(request, sources, context)) {}

Semantics::~Semantics() = default;

TypeSystem& Semantics::types() { return parts_->types; }
NameTable& Semantics::names() { return parts_->context.names; }
Diagnostics& Semantics::diagnostics() { return parts_->context.diagnostics; }
const SourceSet& Semantics::sources() const { return parts_->sources; }
bool Semantics::usesPermissions() const { return parts_->context.usesPermissions; }

void Semantics::enterSources() {
  parts_->classes.enterSources();
  if (parts_->request.checksWholeLibrary) parts_->classes.enterLibrary();
}

void Semantics::enterAllOnSourcePath(std::span<const std::string> ignoredPaths) {
  for (const std::string& path : ignoredPaths) parts_->classes.ignore(path);
  for (const std::filesystem::path& path : parts_->classes.filesOnSourcePath()) parts_->classes.enterIfSound(path);
}

void Semantics::checkProgram() {
  const std::vector<ClassSymbol*>& entered = parts_->classes.programClasses();
  for (size_t& next = parts_->checkedCount; next < entered.size(); ++next) {
    ClassSymbol& symbol = *entered[next];
    parts_->resolver.checkImports(*symbol.fileScope);
    parts_->attributor.attributeClass(symbol);
    parts_->attributor.finishCaptures();
    for (const WrittenType& written : parts_->resolver.takeWrittenTypes()) checkTypeArguments(parts_->context, written);
  }
}

std::span<ClassSymbol* const> Semantics::checkedClasses() const {
  return std::span(parts_->classes.programClasses()).first(parts_->checkedCount);
}

MethodSymbol* Semantics::findMain() {
  Name name = names().intern("main");
  const std::string& wanted = parts_->request.mainClass;
  std::vector<ClassSymbol*> candidates;
  if (wanted.empty()) {
    if (!checkedClasses().empty()) candidates = checkedClasses().front()->fileScope->classes;
    std::ranges::stable_partition(candidates,
                                  [](const ClassSymbol* each) { return each->nesting == Nesting::TopLevel; });
  } else if (ClassSymbol* named = findClass(wanted)) {
    candidates = {named};
  } else {
    diagnostics().report(Diag::MainClassMissing, {}, wanted);
    return nullptr;
  }
  for (ClassSymbol* candidate : candidates) {
    if (MethodSymbol* main = mainOf(types(), name, *candidate)) return main;
  }
  if (parts_->request.needsMain)
    diagnostics().report(Diag::MainMissing, candidates.empty() ? Span() : candidates.front()->span);
  return nullptr;
}

ClassSymbol* Semantics::findClass(std::string_view binaryName) { return parts_->classes.findByBinaryName(binaryName); }

bool Semantics::attribute(MethodSymbol& method) {
  parts_->attributor.attributeMethod(method);
  parts_->attributor.finishCaptures();
  return !diagnostics().hasErrors();
}

bool Semantics::attributeInitializers(ClassSymbol& symbol, bool ofStatics) {
  parts_->attributor.attributeInitializers(symbol, ofStatics);
  parts_->attributor.finishCaptures();
  return !diagnostics().hasErrors();
}

}  // namespace tamp::lang
