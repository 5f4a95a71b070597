#include "lang/lowering/linker.h"

#include <algorithm>
#include <utility>

#include "lang/lowering/library_effects.h"
#include "lang/permissions/annotations.h"

namespace tamp::lang {
namespace {

struct PrimitiveName {
  std::string_view name;
  char descriptor;
};

constexpr PrimitiveName kPrimitiveNames[] = {{"void", 'V'}, {"boolean", 'Z'}, {"byte", 'B'},
                                             {"char", 'C'}, {"short", 'S'},   {"int", 'I'},
                                             {"long", 'J'}, {"float", 'F'},   {"double", 'D'}};

bool hasDefaultMethods(const ClassSymbol& symbol) {
  return symbol.isInterface() && std::ranges::any_of(symbol.declaration->members, [](const Decl* member) {
           const auto* method = member->as<MethodDecl>();
           return method != nullptr && method->hasBody() && (method->modifiers.flags & kStatic) == 0;
         });
}

}  // namespace

Linker::Linker(Semantics& semantics) : semantics_(semantics) {
  for (const auto& [name, descriptor] : kPrimitiveNames) {
    const Type* primitive = types().primitive(static_cast<Primitive>(program_.types.size()));
    addType({.name = std::string(name), .simpleName = std::string(name), .isLibrary = true}, primitive);
  }
  known(Known::Object);
}

int Linker::lineOf(Position position) const {
  const SourceFile* file = semantics_.sources().fileOf(position);
  return file != nullptr ? file->lineOf(position) : 0;
}

TypeId Linker::typeOf(const Type* type) {
  if (const auto* primitive = type->as<PrimitiveType>()) return static_cast<TypeId>(primitive->primitive);
  const Type* erased = types().erasure(type);
  if (erased->isNull()) return bc::kObject;
  if (const auto found = typeIds_.find(erased); found != typeIds_.end()) return found->second;
  const auto* array = erased->as<ArrayType>();
  return addType(array != nullptr ? describeArray(*array) : describeClass(*erased->classSymbol()), erased);
}

std::optional<TypeId> Linker::primitiveIn(TypeId box) {
  const Type* primitive = classOf(box) != nullptr ? types().unboxed(erasedTypes_[box]) : nullptr;
  return primitive != nullptr && !primitive->isVoid() ? std::optional(typeOf(primitive)) : std::nullopt;
}

ClassSymbol* Linker::classOf(TypeId type) const {
  return erasedTypes_[type] != nullptr ? erasedTypes_[type]->classSymbol() : nullptr;
}

TypeId Linker::addType(bc::Type type, const Type* erased) {
  const auto id = static_cast<TypeId>(program_.types.size());
  if (id == bc::kMaxTypes) stop(Diag::TooManyTypes, {}, bc::kMaxTypes);
  program_.types.push_back(std::move(type));
  erasedTypes_.push_back(erased);
  if (erased != nullptr) typeIds_.emplace(erased, id);
  return id;
}

bc::Type Linker::describeClass(ClassSymbol& symbol) {
  bc::Type type{.name = symbol.binaryName, .sourcePath = symbol.file->path()};
  if (symbol.nesting != Nesting::Anonymous) type.simpleName = symbol.name.text();
  if (symbol.header().superclass != nullptr) type.super = typeOf(symbol.header().superclass);
  for (const ClassType* interface : symbol.header().interfaces) type.interfaces.push_back(typeOf(interface));
  type.isInterface = symbol.isInterface();
  type.isAbstract = symbol.isInterface() || symbol.has(kAbstract);
  type.isEnum = symbol.isEnum();
  type.isRecord = symbol.isRecord();
  type.isLibrary = symbol.isLibrary;
  type.hasDefaultMethods = hasDefaultMethods(symbol);
  type.effects = effectsOf(symbol);
  return type;
}

bc::Type Linker::describeArray(const ArrayType& array) {
  bc::Type type{.super = bc::kObject, .interfaces = {known(Known::Cloneable), known(Known::Serializable)}};
  type.element = typeOf(array.element);
  const bc::Type& element = program_.types[type.element];
  if (type.element < bc::kObject) {
    type.name = {'[', kPrimitiveNames[type.element].descriptor};
  } else {
    type.name = element.element != bc::kNone ? "[" + element.name : "[L" + element.name + ";";
  }
  type.simpleName = element.simpleName + "[]";
  type.isLibrary = element.isLibrary;
  return type;
}

const Linker::Layout& Linker::layOut(ClassSymbol& symbol) {
  if (const auto found = layouts_.find(&symbol); found != layouts_.end()) return found->second;
  if (ClassSymbol* superclass = symbol.superclass()) layOut(*superclass);
  const TypeId owner = typeOf(symbol);
  program_.types[owner].granularity = static_cast<bc::Granularity>(symbol.members().granularity);
  for (const FieldSymbol* field : symbol.members().fields) {
    fieldIds_[field] = addField({field->name.string(), owner, typeOf(field->type()), field->isStatic(),
                                 field->has(kFinal), field->has(kVolatile), field->isUnlogged, field->isFrozen,
                                 permissionOf(*field), isDeclaredBacking(*field)});
  }
  Layout& layout = layouts_[&symbol];
  if (symbol.hasOuterInstance) {
    layout.outerInstance =
        addField({.name = "this$0", .owner = owner, .type = typeOf(*symbol.enclosing), .isFinal = true});
  }
  layout.firstCapture = static_cast<FieldId>(program_.fields.size());
  for (const LocalSymbol* captured : symbol.captures) {
    addField(
        {.name = "val$" + captured->name.string(), .owner = owner, .type = typeOf(captured->type()), .isFinal = true});
  }
  if (symbol.isEnum()) {
    layout.enumValues = addField({.name = "$VALUES",
                                  .owner = owner,
                                  .type = arrayOf(owner),
                                  .isStatic = true,
                                  .isFinal = true,
                                  .isFrozen = true});
  }
  return layout;
}

FieldId Linker::fieldOf(const FieldSymbol& field) {
  layOut(*field.owner);
  return fieldIds_.at(&field);
}

FieldId Linker::addField(bc::Field field) {
  const auto id = static_cast<FieldId>(program_.fields.size());
  program_.types[field.owner].fields.push_back(id);
  program_.fields.push_back(std::move(field));
  return id;
}

MethodId Linker::methodOf(MethodSymbol& method) {
  if (const auto found = methodIds_.find(&method); found != methodIds_.end()) return found->second;
  bc::Method made{.name = method.name.string(),
                  .owner = typeOf(*method.owner),
                  .parameters = parametersOf(method),
                  .result = typeOf(method.result()),
                  .line = lineOf(method.span.begin),
                  .isStatic = method.isStatic(),
                  .isNative = method.has(kNative),
                  .isPublic = method.has(kPublic),
                  .effects = effectsOf(method),
                  .position = method.span.begin};
  if (semantics_.usesPermissions()) readContract(method, made);
  return methodIds_[&method] = addMethod(std::move(made));
}

std::vector<TypeId> Linker::parametersOf(MethodSymbol& method) {
  ClassSymbol& owner = *method.owner;
  std::vector<TypeId> parameters;
  if (!method.isStatic()) parameters.push_back(typeOf(owner));
  if (method.isConstructor) {
    if (takesNameAndOrdinal(owner)) parameters.insert(parameters.end(), {known(Known::String), bc::kInt});
    if (owner.hasOuterInstance) parameters.push_back(typeOf(*owner.enclosing));
    const MethodSymbol* super = method.superConstructor;
    if (super != nullptr && super->owner->hasOuterInstance) parameters.push_back(typeOf(*super->owner->enclosing));
  }
  MethodSymbol& declared = method.superConstructor != nullptr ? *method.superConstructor : method;
  for (const Type* parameter : declared.parameters()) parameters.push_back(typeOf(parameter));
  if (method.isConstructor) {
    for (const LocalSymbol* captured : owner.captures) parameters.push_back(typeOf(captured->type()));
  }
  return parameters;
}

MethodId Linker::addMethod(bc::Method method) {
  const auto id = static_cast<MethodId>(program_.methods.size());
  program_.types[method.owner].methods.push_back(id);
  program_.methods.push_back(std::move(method));
  return id;
}

bool Linker::takesNameAndOrdinal(ClassSymbol& symbol) {
  return symbol.isEnum() || (symbol.nesting == Nesting::Anonymous && symbol.superclass()->isEnum());
}

int32_t Linker::stringOf(const std::u16string& text) {
  const auto [entry, isNew] = stringIds_.try_emplace(text, static_cast<int32_t>(program_.strings.size()));
  if (isNew) program_.strings.push_back(text);
  return entry->second;
}

ClassSymbol& Linker::libraryClass(std::string_view binaryName) {
  ClassSymbol* symbol = semantics_.findClass(binaryName);
  if (symbol == nullptr) stop(Diag::LibraryLacks, {}, binaryName);
  return *symbol;
}

MethodSymbol& Linker::libraryMethod(ClassSymbol& owner, std::string_view name, std::span<const TypeId> parameters) {
  const std::span<MethodSymbol* const> overloads = owner.methods(semantics_.names().intern(name));
  const auto hasLength = [&](const MethodSymbol* method) { return method->arity == parameters.size(); };
  const auto isSame = [&](const Type* type, TypeId id) { return types().erasure(type) == erasedTypes_[id]; };
  const bool isOnlyOne = std::ranges::count_if(overloads, hasLength) == 1;
  for (MethodSymbol* method : overloads) {
    if (hasLength(method) && (isOnlyOne || std::ranges::equal(method->parameters(), parameters, isSame)))
      return *method;
  }
  stop(Diag::LibraryLacks, {}, owner.binaryName + "." + std::string(name));
}

}  // namespace tamp::lang
