#include "lang/lowering/reflection.h"

#include <optional>

#include "lang/lowering/builder.h"
#include "lang/permissions/annotations.h"

namespace tamp::lang {
namespace {

using bc::Op;

constexpr std::string_view kReflection = "tamp.internal.Reflection";

std::vector<ClassSymbol*> ownClasses(Linker& linker) {
  std::vector<ClassSymbol*> classes;
  for (TypeId type = bc::kObject; type < std::ssize(linker.program().types); ++type) {
    ClassSymbol* symbol = linker.classOf(type);
    if (symbol != nullptr && !symbol->isLibrary) classes.push_back(symbol);
  }
  return classes;
}

// Both generated methods number the constructors in this order.
std::vector<MethodSymbol*> ownConstructors(Linker& linker) {
  std::vector<MethodSymbol*> constructors;
  for (ClassSymbol* symbol : ownClasses(linker)) {
    for (MethodSymbol* method : symbol->members().methods) {
      if (method->isConstructor && !demandsPermissions(*method)) constructors.push_back(method);
    }
  }
  return constructors;
}

// With the hidden ones, as in the JVM, but without the object.
std::vector<TypeId> parametersOf(Linker& linker, MethodSymbol& constructor) {
  const MethodId id = linker.methodOf(constructor);
  const std::vector<TypeId>& all = linker.program().methods[id].parameters;
  return {all.begin() + 1, all.end()};
}

// As java.lang.reflect.Modifier numbers them.
int modifiersOf(const Symbol& symbol) {
  constexpr std::pair<Flags, int> kBits[] = {{kPublic, 0x1}, {kPrivate, 0x2}, {kProtected, 0x4},
                                             {kStatic, 0x8}, {kFinal, 0x10},  {kAbstract, 0x400}};
  int modifiers = 0;
  for (const auto& [flag, bit] : kBits) modifiers |= symbol.has(flag) ? bit : 0;
  return modifiers;
}

void generateDescription(Builder& code, Linker& linker) {
  const size_t temporaries = code.mark();
  const auto tell = [&](std::string_view name, TypeId type, std::optional<int> number) {
    std::vector<Value> arguments = {code.classObject(type)};
    if (number) arguments.push_back(code.constant(bc::kInt, *number));
    code.invokeStatic(kReflection, name, arguments);
    code.release(temporaries);
  };
  for (const ClassSymbol* symbol : ownClasses(linker)) tell("addClass", linker.typeOf(*symbol), modifiersOf(*symbol));
  for (MethodSymbol* constructor : ownConstructors(linker)) {
    tell("addConstructor", linker.typeOf(*constructor->owner), modifiersOf(*constructor));
    for (const TypeId parameter : parametersOf(linker, *constructor)) tell("addParameter", parameter, std::nullopt);
  }
}

void generateConstruction(Builder& code, Linker& linker, MethodSymbol& constructor, Value boxed) {
  const size_t temporaries = code.mark();
  std::vector<Value> arguments = {code.allocate(*constructor.owner)};
  for (int index = 0; const TypeId parameter : parametersOf(linker, constructor)) {
    const Value element = code.compute(Op::GetElement, bc::kObject, {boxed, code.constant(bc::kInt, index++)});
    arguments.push_back(code.convert(element, parameter));
  }
  code.invokeExactly(constructor, arguments);
  code.returnValue(arguments[0]);
  code.release(temporaries);
}

void generateDispatch(Builder& code, Linker& linker) {
  const std::vector<Value> parameters = code.parameters();
  const std::vector<MethodSymbol*> constructors = ownConstructors(linker);
  std::vector<Emitter::Case> cases;
  for (int32_t index = 0; index < std::ssize(constructors); ++index) {
    const ClassSymbol& owner = *constructors[index]->owner;
    if (!owner.has(kAbstract) && !owner.isEnum()) cases.push_back({index, code.label()});
  }
  const Label otherwise = code.label();
  code.switchOn(parameters[0], cases, otherwise);
  for (const Emitter::Case& chosen : cases) {
    code.bind(chosen.target);
    generateConstruction(code, linker, *constructors[chosen.key], parameters[1]);
  }
  code.bind(otherwise);
  code.returnValue(code.constant(bc::kObject, 0));
}

}  // namespace

bool isGeneratedReflection(const MethodSymbol& method) {
  return method.has(kNative) && (method.name == "describeProgram" || method.name == "construct") &&
         method.owner->binaryName == kReflection;
}

void generateReflection(Worklist& worklist, MethodId id, const MethodSymbol& method) {
  Linker& linker = worklist.linker();
  linker.program().methods[id].isNative = false;
  linker.program().methods[id].isHidden = true;
  Builder code(worklist, id);
  if (method.name == "construct") {
    generateDispatch(code, linker);
  } else {
    generateDescription(code, linker);
  }
  code.finish();
}

}  // namespace tamp::lang
