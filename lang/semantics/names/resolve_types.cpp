// From types as they are written to types (JLS 6.5.5).
#include <algorithm>

#include "lang/semantics/names/resolver.h"

namespace tamp::lang {

const Type* Resolver::resolve(TypeTree* tree, const Environment& environment) {
  if (tree->type == nullptr) tree->type = resolveUncached(tree, environment);
  return tree->type;
}

const Type* Resolver::resolveUncached(TypeTree* tree, const Environment& environment) {
  if (const auto* primitive = tree->as<PrimitiveTypeTree>()) return types_.primitive(primitive->primitive);
  if (const auto* array = tree->as<ArrayTypeTree>()) {
    const Type* element = resolve(array->element, environment);
    return element->isError() ? element : types_.arrayOf(element);
  }
  if (const auto* wildcard = tree->as<WildcardTree>()) {
    const Type* bound = wildcard->bound != nullptr ? resolveReference(wildcard->bound, environment) : nullptr;
    return wildcard->isSuper ? types_.wildcard(nullptr, bound) : types_.wildcard(bound, nullptr);
  }
  auto& named = tree->to<NamedTypeTree>();
  if (named.isDiamond) return context_.fail(Diag::DiamondWithoutNew, named.span);
  return applyArguments(named, resolveName(named, environment), environment);
}

const Type* Resolver::resolveReference(TypeTree* tree, const Environment& environment) {
  const Type* type = resolve(tree, environment);
  return type->isPrimitive() ? context_.fail(Diag::PrimitiveTypeArgument, tree->span, type, types_.boxed(type)) : type;
}

TypeVector Resolver::resolveArguments(List<TypeTree> trees, const Environment& environment) {
  TypeVector arguments;
  for (TypeTree* tree : trees) arguments.push_back(resolveReference(tree, environment));
  return arguments;
}

const Type* Resolver::applyArguments(NamedTypeTree& tree, const Type* named, const Environment& environment) {
  TypeVector arguments = resolveArguments(tree.arguments, environment);
  ClassSymbol* symbol = named->classSymbol();
  if (arguments.empty()) return symbol != nullptr && symbol->isGeneric() ? symbol->erasure : named;
  if (symbol == nullptr || !symbol->isGeneric()) return context_.fail(Diag::NotGeneric, tree.span, named);
  size_t wanted = symbol->declaration->typeParameters.size();
  if (arguments.size() != wanted) return context_.fail(Diag::TypeArgumentCount, tree.span, symbol, wanted);

  const ClassType* type = types_.classType(symbol, arguments, named->to<ClassType>().outer);
  if (!environment.file->isLibrary || context_.checksLibrary) written_.push_back({&tree, type});
  return type;
}

const Type* Resolver::resolveName(NamedTypeTree& tree, const Environment& environment) {
  if (tree.qualifier == nullptr) {
    const Type* type = findType(tree.word, environment);
    return type != nullptr ? type : missingType(tree.word, environment);
  }
  std::string package;
  const Type* site = findQualifier(*tree.qualifier, package, environment);
  if (site != nullptr) {
    const Type* member = findMemberType(site, tree.word, environment);
    return member != nullptr ? member : missingMemberType(site, tree.word);
  }
  if (const Type* type = findInPackage(package, tree.word, environment)) return type;
  bool looksLikeClass = tree.qualifier->qualifier == nullptr && package.front() >= 'A' && package.front() <= 'Z';
  return looksLikeClass ? missingType(tree.qualifier->word, environment) : missingInPackage(package, tree.word);
}

// Null if it is no type, and so must be a package.
const Type* Resolver::findQualifier(NamedTypeTree& tree, std::string& package, const Environment& environment) {
  if (!tree.arguments.empty()) return resolve(&tree, environment);
  const Type* found = nullptr;
  if (tree.qualifier == nullptr) {
    found = findType(tree.word, environment);
  } else if (const Type* site = findQualifier(*tree.qualifier, package, environment)) {
    found = findMemberType(site, tree.word, environment);
    if (found == nullptr) return missingMemberType(site, tree.word);
  } else {
    found = findInPackage(package, tree.word, environment);
    package += '.';
  }
  package += tree.word.name.text();
  return found != nullptr ? applyArguments(tree, found, environment) : nullptr;
}

const Type* Resolver::findType(Word word, const Environment& environment) {
  for (Level level(environment); level; level.moveOut()) {
    if (const Type* found = findAtLevel(level, word, environment)) return found;
  }
  const Type* found = findInFile(word, *environment.file);
  return found != nullptr && found->is<ClassType>() ? withImplicitOuter(found->classSymbol(), environment) : found;
}

const Type* Resolver::findAtLevel(const Level& level, Word word, const Environment& environment) {
  if (const Type* local = level->localTypes.find(word.name)) {
    bool isOutOfReach = local->is<TypeVariable>() && level.hidesLocals();
    return isOutOfReach ? context_.fail(Diag::StaticContext, word.span, "type variable " + word.name.string()) : local;
  }
  ClassSymbol* symbol = level->currentClass;
  for (const TypeVariable* parameter : symbol->header().typeParameters) {
    if (parameter->name != word.name) continue;
    if (!level.isStatic()) return parameter;
    return context_.fail(Diag::StaticContext, word.span, "type variable " + word.name.string());
  }
  ClassSymbol* member = level->isInHeader ? nullptr : findMemberClass(symbol, word);
  return member != nullptr && isInherited(*member, member->enclosing, symbol) ? withImplicitOuter(member, environment)
                                                                              : nullptr;
}

ClassSymbol* Resolver::findMemberClass(ClassSymbol* owner, Word word) {
  if (auto own = owner->memberClassesByName.find(word.name); own != owner->memberClassesByName.end())
    return own->second;
  ClassSymbol* found = nullptr;
  for (ClassSymbol* ancestor : types_.ancestors(owner)) {
    auto entry = ancestor->memberClassesByName.find(word.name);
    if (entry == ancestor->memberClassesByName.end()) continue;
    ClassSymbol* member = entry->second;
    if (found == nullptr) {
      found = member;
    } else if (!types_.isSubclass(found->enclosing, ancestor) && isInherited(*member, ancestor, owner)) {
      if (isInherited(*found, found->enclosing, owner)) {
        context_.report(Diag::AmbiguousName, word.span, word.name, found->binaryName, member->binaryName);
      }
      return member;
    }
  }
  return found;
}

// Inside a generic class, the name of an inner class means the one of `this`.
const Type* Resolver::withImplicitOuter(ClassSymbol* symbol, const Environment& environment) {
  if (symbol->nesting != Nesting::Member || !symbol->hasOuterInstance) return symbol->erasure;
  if (!TypeSystem::isRaw(symbol->enclosing->erasure)) return symbol->erasure;
  for (Level level(environment); level && !level.isStatic(); level.moveOut()) {
    if (level->isInHeader) continue;
    if (const ClassType* outer = types_.asSuper(level->currentClass->header().thisType, symbol->enclosing)) {
      return types_.classType(symbol, {}, outer);
    }
  }
  return symbol->erasure;
}

const Type* Resolver::ifAccessible(ClassSymbol* symbol, const Type* type, Word word, const Environment& environment) {
  if (isAccessible(*symbol, environment)) return type;
  if (symbol->package == "tamp.internal") return context_.fail(Diag::InternalClass, word.span, symbol->binaryName);
  reportInaccessible(word.span, "class " + word.name.string(), *symbol,
                     symbol->enclosing != nullptr ? symbol->enclosing : symbol);
  return types_.errorType();
}

const Type* Resolver::findMemberType(const Type* site, Word word, const Environment& environment) {
  if (site->isError()) return site;
  for (ClassSymbol* owner : classesOf(site)) {
    ClassSymbol* member = findMemberClass(owner, word);
    if (member == nullptr) continue;
    const ClassType* outer = member->hasOuterInstance ? types_.asSuper(site, member->enclosing) : nullptr;
    return ifAccessible(member, types_.classType(member, {}, outer), word, environment);
  }
  return nullptr;
}

const Type* Resolver::findInPackage(std::string_view package, Word word, const Environment& environment) {
  ClassSymbol* symbol = classes_.find(package, word.name.text(), environment.file->isLibrary);
  return symbol != nullptr ? ifAccessible(symbol, symbol->erasure, word, environment) : nullptr;
}

Annotation* Resolver::findAnnotation(const Modifiers& modifiers, std::string_view binaryName,
                                     const Environment& environment) {
  // No import can rename a class, so the others need not be loaded.
  std::string_view simpleName = binaryName.substr(binaryName.rfind('.') + 1);
  for (Annotation* annotation : modifiers.annotations) {
    if (annotation->named->word.name != simpleName) continue;
    const ClassSymbol* symbol = resolve(annotation->named, environment)->classSymbol();
    if (symbol != nullptr && symbol->binaryName == binaryName) return annotation;
  }
  return nullptr;
}

bool Resolver::isAnnotatedWith(const Modifiers& modifiers, std::string_view binaryName,
                               const Environment& environment) {
  return findAnnotation(modifiers, binaryName, environment) != nullptr;
}

}  // namespace tamp::lang
