// Which modifiers each kind of declaration takes, and which exclude each other (JLS 8.1.1, 8.3.1, 8.4.3, 9.4).
#include <bit>

#include "lang/semantics/checks/checks.h"

namespace tamp::lang {
namespace {

// In the order of the bits of Flags.
constexpr std::array kSpellings = {"public",  "protected",  "private",      "static",     "final",        "abstract",
                                   "default", "native",     "synchronized", "volatile",   "transient",    "strictfp",
                                   "sealed",  "non-sealed", "atomic",       "openatomic", "boostedatomic"};

constexpr Flags kAccess = kPublic | kProtected | kPrivate;

const char* spellingOfFirst(Flags flags) { return kSpellings[std::countr_zero(flags)]; }

struct Exclusion {
  Flags flag;
  Flags others;
};

constexpr auto kExclusions = std::to_array<Exclusion>({
    {kPublic, kProtected | kPrivate},
    {kProtected, kPrivate},
    {kFinal, kAbstract | kVolatile | kSealed | kNonSealed},
    {kSealed, kNonSealed},
    {kOpenAtomic, kBoostedAtomic},
    {kDefault, kAbstract | kStatic | kPrivate},
});

Flags allowedOnClass(const ClassSymbol& symbol) {
  Flags allowed = kStrictfp;
  if (symbol.nesting == Nesting::TopLevel) allowed |= kPublic;
  if (symbol.nesting == Nesting::Member) allowed |= kStatic | (symbol.enclosing->isInterface() ? kPublic : kAccess);
  Flags sealing = symbol.nesting == Nesting::Local ? 0 : kSealed | kNonSealed;
  switch (symbol.classKind) {
    case ClassKind::Class: return allowed | sealing | kAbstract | kFinal | kHasOperations;
    case ClassKind::Interface: return allowed | sealing | kAbstract;
    case ClassKind::Annotation: return allowed | kAbstract;
    case ClassKind::Record: return allowed | kFinal;
    case ClassKind::Enum: break;
  }
  return allowed;
}

Flags allowedOnMethod(const MethodSymbol& method) {
  const ClassSymbol& owner = *method.owner;
  if (method.isConstructor) return kAtomic | (owner.isEnum() ? kPrivate : kAccess);
  if (owner.classKind == ClassKind::Annotation) return kPublic | kAbstract;
  if (owner.isInterface()) return kPublic | kPrivate | kAbstract | kDefault | kStatic | kStrictfp | kAtomic;
  return kAccess | kAbstract | kStatic | kFinal | kSynchronized | kNative | kStrictfp | kAtomic;
}

void checkExclusion(Context& context, const Decl& declaration, Exclusion exclusion) {
  Flags written = declaration.modifiers.flags;
  if ((written & exclusion.flag) == 0 || (written & exclusion.others) == 0) return;
  context.report(Diag::ModifiersClash, declaration.word.span, spellingOfFirst(exclusion.flag),
                 spellingOfFirst(written & exclusion.others));
}

// Access from outside would bypass the abstract locks (footnote 4 of the third paper). Constants are harmless.
void checkOpenClass(Context& context, ClassSymbol& symbol) {
  const char* kind = spellingOfFirst(symbol.declaration->modifiers.flags & kHasOperations);
  auto isExposed = [](const FieldSymbol* field) {
    return !field->has(kPrivate) && !(field->isStatic() && field->has(kFinal));
  };
  for (const FieldSymbol* field : symbol.members().fields) {
    if (isExposed(field)) context.report(Diag::OpenFieldNotPrivate, field->span, field->name, kind);
  }
  for (ClassSymbol* super = symbol.superclass(); super != nullptr && !super->isLibrary; super = super->superclass()) {
    if ((super->declaration->modifiers.flags & kHasOperations) != 0) break;
    for (const FieldSymbol* field : super->members().fields) {
      if (isExposed(field) && !field->isStatic())
        context.report(Diag::OpenFieldInherited, symbol.span, kind, symbol.name, field->name);
    }
  }
  for (const MethodSymbol* method : symbol.members().methods) {
    if ((method->flags & (kPublic | kStatic | kNative)) == (kPublic | kNative)) {
      context.report(Diag::OperationWithoutBody, method->span,
                     symbol.has(kOpenAtomic) ? "an openatomic" : "a boostedatomic");
    }
  }
}

}  // namespace

void checkAllowedFlags(Context& context, const Decl& declaration, Flags allowed) {
  if (declaration.modifiers.flags == 0) return;
  if (Flags extra = declaration.modifiers.flags & ~allowed; extra != 0) {
    Span span = declaration.word.name ? declaration.word.span : declaration.span;
    context.report(Diag::ModifierNotAllowed, span, spellingOfFirst(extra));
  }
  for (Exclusion exclusion : kExclusions) checkExclusion(context, declaration, exclusion);
}

void checkModifiers(Context& context, ClassSymbol& symbol) {
  checkAllowedFlags(context, *symbol.declaration, allowedOnClass(symbol));
  if (symbol.classKind == ClassKind::Class && symbol.has(kHasOperations)) checkOpenClass(context, symbol);
  for (const VariableDecl* component : symbol.declaration->components) checkAllowedFlags(context, *component, 0);
  for (const Decl* member : symbol.declaration->members) {
    if (const auto* method = member->as<MethodDecl>()) {
      checkAllowedFlags(context, *method, allowedOnMethod(*method->symbol));
      checkExclusion(context, *method, {kAbstract, kPrivate | kStatic | kNative | kSynchronized | kStrictfp | kAtomic});
    } else if (member->is<VariableDecl>()) {
      checkAllowedFlags(context, *member,
                        kStatic | kFinal | (symbol.isInterface() ? kPublic : kAccess | kVolatile | kTransient));
    } else if (member->is<Initializer>()) {
      checkAllowedFlags(context, *member, kStatic);
    }
  }
}

}  // namespace tamp::lang
