// Fields and methods, written or implicit (JLS 8.8.9, 8.9.3, 8.10.3), and their types.
#include <algorithm>

#include "lang/semantics/declarations.h"

namespace tamp::lang {
namespace {

constexpr Flags kAccess = kPublic | kProtected | kPrivate;

// Whether the expression has the form of a constant one (JLS 15.29), so that only such are attributed early.
bool looksConstant(const Expr* expr) {
  switch (expr->kind) {
    case NodeKind::Literal:
    case NodeKind::Identifier: return true;
    case NodeKind::Select: return looksConstant(expr->to<Select>().qualifier);
    case NodeKind::Parenthesized: return looksConstant(expr->to<Parenthesized>().inner);
    case NodeKind::Cast: return looksConstant(expr->to<Cast>().operand);
    case NodeKind::Unary: return looksConstant(expr->to<Unary>().operand);
    case NodeKind::Binary: return looksConstant(expr->to<Binary>().right) && looksConstant(expr->to<Binary>().left);
    case NodeKind::Conditional: {
      const auto& choice = expr->to<Conditional>();
      return looksConstant(choice.condition) && looksConstant(choice.whenTrue) && looksConstant(choice.whenFalse);
    }
    default: return false;
  }
}

Flags implicitFlags(const ClassSymbol& owner, const MethodDecl& method) {
  if (method.result == nullptr) return owner.isEnum() ? kPrivate : 0;
  Flags written = method.modifiers.flags;
  if (!owner.isInterface() || (written & kPrivate) != 0) return 0;
  return (written & (kStatic | kDefault)) != 0 ? kPublic : kPublic | kAbstract;
}

void append(ClassSymbol& owner, MethodSymbol* method) {
  method->owner = &owner;
  owner.resolvedMembers.methods.push_back(method);
  owner.resolvedMembers.methodsByName[method->name].push_back(method);
}

}  // namespace

const Type* VariableSymbol::type() const {
  if (const auto* local = as<LocalSymbol>()) return local->declaredType;
  const auto& field = to<FieldSymbol>();
  if (field.resolvedType == nullptr) field.owner->completer->completeType(declaration->symbol->to<FieldSymbol>());
  return field.resolvedType;
}

const Constant* VariableSymbol::constant() const {
  if (const auto* local = as<LocalSymbol>()) return local->value;
  const auto& field = to<FieldSymbol>();
  if (field.constantProgress == Progress::NotStarted) {
    field.owner->completer->completeConstant(declaration->symbol->to<FieldSymbol>());
  }
  return field.value;
}

bool isCanonicalConstructor(TypeSystem& types, MethodSymbol& constructor) {
  auto isSameErased = [&](const Type* parameter, const VariableDecl* component) {
    return types.erasure(parameter) == types.erasure(component->symbol->type());
  };
  return constructor.isConstructor && constructor.owner->isRecord() &&
         std::ranges::equal(constructor.parameters(), constructor.owner->declaration->components, isSameErased);
}

Environment Declarations::environmentOf(const ClassSymbol& owner, bool isStatic) {
  Environment environment = *owner.bodyEnvironment;
  environment.isStatic = isStatic;
  return environment;
}

Environment Declarations::environmentOf(MethodSymbol& method) {
  Environment environment = environmentOf(*method.owner, method.isStatic());
  environment.method = &method;
  for (const TypeVariable* parameter : method.signature().typeParameters) {
    environment.localTypes.add(context_.arena, parameter->name, parameter);
  }
  return environment;
}

void Declarations::completeMembers(ClassSymbol& symbol) {
  symbol.membersProgress = Progress::Started;
  for (VariableDecl* component : symbol.declaration->components) addField(symbol, *component, true);
  for (Decl* member : symbol.declaration->members) {
    if (auto* field = member->as<VariableDecl>()) addField(symbol, *field, false);
    if (auto* method = member->as<MethodDecl>()) addMethod(symbol, *method);
  }
  if (symbol.isEnum()) {
    addImplicit(symbol, context_.names.intern("values"), Implicit::EnumValues, kPublic | kStatic, 0);
    addImplicit(symbol, context_.names.intern("valueOf"), Implicit::EnumValueOf, kPublic | kStatic, 1);
  }
  if (symbol.isRecord()) addRecordMembers(symbol);
  bool needsConstructor = !symbol.isInterface() && symbol.nesting != Nesting::Anonymous;
  if (needsConstructor && symbol.methods(context_.constructorName).empty()) {
    Flags access = symbol.isEnum() ? kPrivate : symbol.flags & kAccess;
    addImplicit(symbol, context_.constructorName, Implicit::DefaultConstructor, access, 0);
  }
  readGranularity(symbol);
  symbol.membersProgress = Progress::Done;
}

void Declarations::addField(ClassSymbol& owner, VariableDecl& declaration, bool isComponent) {
  auto* field = context_.arena.make<FieldSymbol>();
  declaration.symbol = field;
  field->kind = VariableKind::Field;
  field->name = declaration.word.name;
  field->span = declaration.word.span;
  field->declaration = &declaration;
  field->owner = &owner;
  field->isComponent = isComponent;
  field->flags = isComponent ? kPrivate | kFinal : declaration.modifiers.flags;
  if (owner.isInterface() || declaration.isEnumConstant) field->flags |= kPublic | kStatic | kFinal;

  ClassMembers& members = owner.resolvedMembers;
  members.fields.push_back(field);
  if (declaration.isEnumConstant) {
    field->ordinal = static_cast<int>(members.enumConstants.size());
    members.enumConstants.push_back(field);
  }
  if (!members.fieldsByName.try_emplace(field->name, field).second) {
    context_.report(Diag::AlreadyDeclared, field->span, "field", field->name);
  }
}

void Declarations::addMethod(ClassSymbol& owner, MethodDecl& declaration) {
  auto* method = context_.arena.make<MethodSymbol>();
  declaration.symbol = method;
  method->isConstructor = declaration.result == nullptr;
  method->name = method->isConstructor ? context_.constructorName : declaration.word.name;
  method->span = declaration.word.span;
  method->declaration = &declaration;
  method->flags = declaration.modifiers.flags | implicitFlags(owner, declaration);
  List<VariableDecl> parameters = declaration.isCompact ? owner.declaration->components : declaration.parameters;
  method->arity = parameters.size();
  method->isVarargs = !parameters.empty() && parameters.back()->isVarargs;
  append(owner, method);
}

MethodSymbol* Declarations::addImplicit(ClassSymbol& owner, Name name, Implicit implicit, Flags flags, size_t arity) {
  auto* method = context_.arena.make<MethodSymbol>();
  method->name = name;
  method->span = owner.span;
  method->flags = flags;
  method->implicit = implicit;
  method->isConstructor = name == context_.constructorName;
  method->arity = arity;
  append(owner, method);
  return method;
}

void Declarations::addRecordMembers(ClassSymbol& owner) {
  auto addUnlessWritten = [&](Name name, Implicit implicit, size_t arity) {
    auto isIt = [&](MethodSymbol* method) {
      return method->arity == arity && (arity == 0 || method->parameters().front() == types_.object());
    };
    if (std::ranges::none_of(owner.methods(name), isIt)) addImplicit(owner, name, implicit, kPublic, arity);
  };
  List<VariableDecl> components = owner.declaration->components;
  for (const VariableDecl* component : components) addUnlessWritten(component->word.name, Implicit::Accessor, 0);
  addUnlessWritten(context_.names.intern("toString"), Implicit::RecordToString, 0);
  addUnlessWritten(context_.names.intern("hashCode"), Implicit::RecordHashCode, 0);
  addUnlessWritten(context_.names.intern("equals"), Implicit::RecordEquals, 1);

  auto isCanonical = [&](MethodSymbol* constructor) { return isCanonicalConstructor(types_, *constructor); };
  if (std::ranges::any_of(owner.methods(context_.constructorName), isCanonical)) return;
  MethodSymbol* canonical = addImplicit(owner, context_.constructorName, Implicit::CanonicalConstructor,
                                        owner.flags & kAccess, components.size());
  canonical->isVarargs = !components.empty() && components.back()->isVarargs;
}

// The argument is checked with the other annotations; only an enum constant's name can pass.
void Declarations::readGranularity(ClassSymbol& symbol) {
  const Annotation* annotation =
      resolver_.findAnnotation(symbol.declaration->modifiers, "tamp.Granularity", *symbol.declaredIn);
  if (annotation == nullptr || annotation->arguments.empty()) return;
  const Expr* value = withoutParentheses(annotation->arguments.front()->value);
  if (!value->is<Identifier>() && !value->is<Select>()) return;
  bool isWord = value->to<NameExpr>().word.name == "WORD";
  symbol.resolvedMembers.granularity = isWord ? Granularity::Word : Granularity::Object;
}

TypeVector Declarations::componentTypes(ClassSymbol& record) {
  TypeVector types;
  for (const VariableDecl* component : record.declaration->components) types.push_back(component->symbol->type());
  return types;
}

Signature Declarations::implicitSignature(MethodSymbol& method) {
  ClassSymbol& owner = *method.owner;
  switch (method.implicit) {
    case Implicit::AnonymousConstructor: return method.superConstructor->signature();
    case Implicit::CanonicalConstructor: return {{}, componentTypes(owner), types_.primitive(Primitive::Void)};
    case Implicit::Accessor: return {.result = owner.field(method.name)->type()};
    case Implicit::RecordToString: return {.result = types_.string()};
    case Implicit::RecordHashCode: return {.result = types_.primitive(Primitive::Int)};
    case Implicit::RecordEquals: return {{}, {types_.object()}, types_.primitive(Primitive::Boolean)};
    case Implicit::EnumValues: return {.result = types_.arrayOf(owner.erasure)};
    case Implicit::EnumValueOf: return {{}, {types_.string()}, owner.erasure};
    default: return {.result = types_.primitive(Primitive::Void)};
  }
}

void Declarations::completeSignature(MethodSymbol& method) {
  method.signatureProgress = Progress::Done;
  Signature& signature = method.resolvedSignature;
  if (method.declaration == nullptr) {
    signature = implicitSignature(method);
    return;
  }
  const MethodDecl& declaration = *method.declaration;
  std::vector<TypeVariable*> variables = declareTypeParameters(declaration.typeParameters);
  signature.typeParameters.assign(variables.begin(), variables.end());
  Environment environment = environmentOf(method);
  resolveBounds(variables, declaration.typeParameters, environment);

  if (declaration.isCompact) signature.parameters = componentTypes(*method.owner);
  for (VariableDecl* parameter : declaration.parameters) {
    signature.parameters.push_back(resolver_.resolve(parameter->typeTree, environment));
  }
  signature.result =
      method.isConstructor ? types_.primitive(Primitive::Void) : resolver_.resolve(declaration.result, environment);
  for (TypeTree* thrown : declaration.thrown) signature.thrown.push_back(resolver_.resolve(thrown, environment));
}

void Declarations::completeType(FieldSymbol& field) {
  VariableDecl& declaration = *field.declaration;
  Environment environment = environmentOf(*field.owner, field.isStatic());
  field.resolvedType =
      field.isEnumConstant() ? field.owner->erasure : resolver_.resolve(declaration.typeTree, environment);
  field.isUnlogged = resolver_.isAnnotatedWith(declaration.modifiers, "tamp.internal.Unlogged", environment);
  field.isFrozen = resolver_.isAnnotatedWith(declaration.modifiers, "tamp.internal.Frozen", environment);
}

void Declarations::completeConstant(FieldSymbol& field) {
  field.constantProgress = Progress::Done;
  const Expr* initializer = field.declaration->initializer;
  if (!field.has(kFinal) || initializer == nullptr || !looksConstant(initializer)) return;
  if (!field.type()->isPrimitive() && !TypeSystem::isKnown(field.type(), Known::String)) return;
  if (++openConstants_ > ChainTooDeep::kLimit) throw ChainTooDeep(field.span, "constants declared after their use");
  attributeInitializer_(field);
  --openConstants_;
}

}  // namespace tamp::lang
