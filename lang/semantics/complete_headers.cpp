// Type parameters and supertypes. Nothing here asks about subtyping, since the headers involved may be half done.
#include <algorithm>

#include "lang/semantics/declarations.h"

namespace tamp::lang {

Environment Declarations::headerEnvironmentOf(const ClassSymbol& symbol) {
  Environment environment = *symbol.bodyEnvironment;
  environment.isInHeader = true;
  return environment;
}

std::vector<TypeVariable*> Declarations::declareTypeParameters(List<TypeParameter> parameters) {
  std::vector<TypeVariable*> variables;
  for (const TypeParameter* parameter : parameters) {
    Word word = parameter->word;
    if (std::ranges::find(variables, word.name, &TypeVariable::name) != variables.end()) {
      context_.report(Diag::AlreadyDeclared, word.span, "type parameter", word.name);
    }
    variables.push_back(types_.typeVariable(word.name));
  }
  return variables;
}

void Declarations::resolveBounds(std::span<TypeVariable* const> variables, List<TypeParameter> parameters,
                                 const Environment& environment) {
  for (size_t i = 0; i < variables.size(); ++i) {
    TypeVector bounds;
    for (TypeTree* tree : parameters[i]->bounds) {
      const Type* bound = resolver_.resolve(tree, environment);
      bool isInterface = bound->is<ClassType>() && bound->classSymbol()->isInterface();
      bool isSoleVariable = bound->is<TypeVariable>() && parameters[i]->bounds.size() == 1;
      if (isInterface || isSoleVariable || (bounds.empty() && bound->is<ClassType>())) {
        bounds.push_back(bound);
      } else {
        context_.report(Diag::BadBound, tree->span, bound);
        bounds.assign(1, types_.errorType());
        break;
      }
    }
    if (bounds.empty()) continue;
    const Type* above = bounds.front();
    while (above != variables[i] && above->is<TypeVariable>()) above = above->to<TypeVariable>().upper;
    variables[i]->upper = above == variables[i]
                              ? context_.fail(Diag::CyclicInheritance, parameters[i]->word.span, above)
                              : types_.intersection(bounds);
  }
}

void Declarations::completeHeader(ClassSymbol& symbol) {
  // The enclosing header goes first, and may itself need this one.
  const ClassType* outer = symbol.nesting == Nesting::Member ? symbol.enclosing->header().thisType : nullptr;
  if (symbol.headerProgress != Progress::NotStarted) return;
  symbol.headerProgress = Progress::Started;

  ClassHeader& header = symbol.resolvedHeader;
  const ClassDecl& declaration = *symbol.declaration;
  std::vector<TypeVariable*> variables = declareTypeParameters(declaration.typeParameters);
  header.typeParameters.assign(variables.begin(), variables.end());
  header.thisType =
      types_.classType(&symbol, {variables.begin(), variables.end()}, symbol.hasOuterInstance ? outer : nullptr);

  header.superclass = implicitSuperclass(symbol);
  if (declaration.superclass != nullptr) {
    if (const ClassType* written = resolveSupertype(symbol, declaration.superclass, false)) header.superclass = written;
  }
  for (TypeTree* tree : declaration.interfaces) {
    if (const ClassType* written = resolveSupertype(symbol, tree, true)) header.interfaces.push_back(written);
  }
  if (symbol.classKind == ClassKind::Annotation) header.interfaces.push_back(types_.known(Known::Annotation));
  resolveBounds(variables, declaration.typeParameters, headerEnvironmentOf(symbol));
  symbol.headerProgress = Progress::Done;
}

const ClassType* Declarations::implicitSuperclass(ClassSymbol& symbol) {
  if (symbol.isEnum()) return types_.classType(types_.known(Known::Enum)->symbol, {symbol.erasure});
  if (symbol.isRecord()) return types_.known(Known::Record);
  return symbol.erasure == types_.object() ? nullptr : types_.object();
}

// Null if it cannot be a supertype.
const ClassType* Declarations::resolveSupertype(ClassSymbol& symbol, TypeTree* tree, bool wantsInterface) {
  const Type* type = resolver_.resolve(tree, headerEnvironmentOf(symbol));
  ClassSymbol* supertype = type->classSymbol();
  std::unordered_set<ClassSymbol*> visited;
  if (supertype == nullptr || supertype->isInterface() != wantsInterface) {
    context_.report(wantsInterface ? Diag::InterfaceExpected : Diag::ClassExpected, tree->span, type);
  } else if (TypeSystem::hasWildcards(type)) {
    context_.report(Diag::WildcardNotAllowed, tree->span, type);
  } else if (const ClassSymbol* first = firstInCycle(supertype, &symbol, visited)) {
    context_.report(Diag::CyclicInheritance, first->span, first);
  } else {
    return &type->to<ClassType>();
  }
  symbol.hasBrokenHeader = true;
  return nullptr;
}

// The earliest declared class on a path of supertypes and enclosing classes (JLS 8.1.4); null if there is no path. The
// last header of a cycle to be completed finds it, so this need not complete any.
ClassSymbol* Declarations::firstInCycle(ClassSymbol* from, ClassSymbol* to, std::unordered_set<ClassSymbol*>& visited) {
  if (from == to) return to;
  if (!visited.insert(from).second) return nullptr;
  const ClassHeader& header = from->resolvedHeader;
  std::vector<ClassSymbol*> next;
  if (header.superclass != nullptr) next.push_back(header.superclass->symbol);
  for (const ClassType* interface : header.interfaces) next.push_back(interface->symbol);
  if (from->nesting == Nesting::Member) next.push_back(from->enclosing);
  for (ClassSymbol* above : next) {
    if (ClassSymbol* first = firstInCycle(above, to, visited)) {
      return from->span.begin < first->span.begin ? from : first;
    }
  }
  return nullptr;
}

void Declarations::completeAnonymous(ClassSymbol& symbol, const ClassType* supertype, MethodSymbol& superConstructor) {
  bool isInterface = supertype->symbol->isInterface();
  symbol.resolvedHeader = {.thisType = symbol.erasure, .superclass = isInterface ? types_.object() : supertype};
  if (isInterface) symbol.resolvedHeader.interfaces.push_back(supertype);
  symbol.headerProgress = Progress::Done;
  completeMembers(symbol);
  MethodSymbol* constructor =
      addImplicit(symbol, context_.constructorName, Implicit::AnonymousConstructor, 0, superConstructor.arity);
  constructor->superConstructor = &superConstructor;
}

std::vector<ClassSymbol*> Declarations::permittedSubclasses(ClassSymbol& symbol) {
  std::vector<ClassSymbol*> permitted;
  for (TypeTree* tree : symbol.declaration->permitted) {
    if (ClassSymbol* named = resolver_.resolve(tree, headerEnvironmentOf(symbol))->classSymbol()) {
      permitted.push_back(named);
    }
  }
  if (!symbol.declaration->permitted.empty()) return permitted;
  for (ClassSymbol* neighbour : symbol.fileScope->classes) {
    const ClassHeader& header = neighbour->header();
    if (neighbour->superclass() == &symbol ||
        std::ranges::find(header.interfaces, &symbol, &ClassType::symbol) != header.interfaces.end()) {
      permitted.push_back(neighbour);
    }
  }
  return permitted;
}

}  // namespace tamp::lang
