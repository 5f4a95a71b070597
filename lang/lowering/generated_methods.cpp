#include "lang/lowering/generated_methods.h"

#include "lang/lowering/builder.h"
#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

using bc::Condition;
using bc::Op;

class ImplicitMethod {
 public:
  ImplicitMethod(Worklist& worklist, MethodId id, ClassSymbol& owner)
      : linker_(worklist.linker()), code_(worklist, id), owner_(owner), parameters_(code_.parameters()) {
    for (const FieldSymbol* field : owner.members().fields) {
      if (field->isComponent) components_.push_back(field);
    }
  }

  void generate(const MethodSymbol& method) {
    code_.returnValue(resultOf(method));
    code_.finish();
  }

 private:
  Value resultOf(const MethodSymbol& method) {
    switch (method.implicit) {
      case Implicit::Accessor: return component(*owner_.field(method.name), parameters_[0]);
      case Implicit::RecordToString: return text();
      case Implicit::RecordHashCode: return hash();
      case Implicit::RecordEquals: return equality();
      case Implicit::EnumValues: return code_.cloneArray(code_.load(linker_.layOut(owner_).enumValues));
      default:
        return code_.invokeStatic("java.lang.Enum", "valueOf",
                                  {code_.classObject(code_.method().owner), parameters_[0]});
    }
  }

  Value component(const FieldSymbol& field, Value record) { return code_.load(code_.access(field), record); }

  Value text() {
    const Value text = code_.startText();
    std::string lead = owner_.name.string() + "[";
    for (const FieldSymbol* field : components_) {
      code_.appendText(text, code_.string(toUtf16(lead + field->name.string() + "=")));
      code_.appendText(text, component(*field, parameters_[0]));
      lead = ", ";
    }
    code_.appendText(text, code_.string(toUtf16(components_.empty() ? lead + "]" : "]")));
    return code_.finishText(text);
  }

  Value hash() {
    constexpr int kMultiplier = 31;  // Unspecified, but the order of a hash map shows it, so it is the JDK's.
    Value hash = code_.constant(bc::kInt, 0);
    for (const FieldSymbol* field : components_) {
      const Value value = component(*field, parameters_[0]);
      const bool isOwnHash = value.type >= bc::kByte && value.type <= bc::kInt;
      const Value part = isOwnHash ? value : code_.invokeStatic(helperFor(value.type), "hashCode", {value});
      hash = code_.compute(Op::Mul, bc::kInt, {hash, code_.constant(bc::kInt, kMultiplier)});
      hash = code_.compute(Op::Add, bc::kInt, {hash, part});
    }
    return hash;
  }

  Value equality() {
    const TypeId type = code_.method().owner;
    const Label differs = code_.label();
    code_.branch(code_.compute(Op::InstanceOf, bc::kBoolean, {parameters_[1]}, type), false, differs);
    const Value other = code_.convert(parameters_[1], type);
    for (const FieldSymbol* field : components_) {
      const Value mine = component(*field, parameters_[0]);
      branchIfDifferent(mine, component(*field, other), differs);
    }
    code_.returnValue(code_.constant(bc::kBoolean, 1));
    code_.bind(differs);
    return code_.constant(bc::kBoolean, 0);
  }

  void branchIfDifferent(Value a, Value b, Label target) {
    if (a.type <= bc::kLong) return code_.branch(Condition::Ne, a, b, true, target);
    const bool comparesObjects = isReference(a.type);
    const Value outcome = code_.invokeStatic(helperFor(a.type), comparesObjects ? "equals" : "compare", {a, b});
    code_.branch(outcome, !comparesObjects, target);
  }

  // The class whose static methods hash and compare values of the type.
  std::string_view helperFor(TypeId type) {
    if (isReference(type)) return "java.util.Objects";
    return linker_.classOf(linker_.boxOf(type))->binaryName;
  }

  Linker& linker_;
  Builder code_;
  ClassSymbol& owner_;
  std::vector<Value> parameters_;
  std::vector<const FieldSymbol*> components_;
};

}  // namespace

void generateImplicitMethod(Worklist& worklist, MethodId id, MethodSymbol& method) {
  ImplicitMethod(worklist, id, *method.owner).generate(method);
}

void generateBridge(Worklist& worklist, MethodId id, MethodId target) {
  Builder code(worklist, id);
  code.setLine(worklist.linker().program().methods[target].line);
  code.returnValue(code.invokeId(Op::Call, target, code.parameters()));
  code.finish();
}

FieldId generateSingleton(Worklist& worklist, TypeId type) {
  Linker& linker = worklist.linker();
  const FieldId field =
      linker.addField({.name = "INSTANCE", .owner = type, .type = type, .isStatic = true, .isFinal = true});
  const MethodId initializer =
      linker.addMethod({.name = "<clinit>", .owner = type, .isStatic = true, .isHidden = true});
  linker.program().types[type].initializer = initializer;
  Builder code(worklist, initializer);
  code.store(field, {}, code.compute(Op::New, type, {}, type));
  code.finish();
  return field;
}

// Both the call of a static main and the creation of an object for another initialize the class first.
MethodId generateEntry(Worklist& worklist, MethodSymbol& main) {
  Linker& linker = worklist.linker();
  const MethodId id = linker.addMethod({.name = "<entry>",
                                        .owner = linker.typeOf(*main.owner),
                                        .parameters = {linker.arrayOf(linker.known(Known::String))},
                                        .line = linker.lineOf(main.span.begin),
                                        .isStatic = true,
                                        .isHidden = true});
  Builder code(worklist, id);
  std::vector<Value> arguments;
  if (!main.isStatic()) {
    arguments.push_back(code.allocate(*main.owner));
    code.invokeExactly(linker.libraryMethod(*main.owner, "<init>", {}), arguments);
  }
  if (main.arity == 1) arguments.push_back(code.parameter(0, "args"));
  code.invokeExactly(main, arguments);
  code.finish();
  return id;
}

}  // namespace tamp::lang
