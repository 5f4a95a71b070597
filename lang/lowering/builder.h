// Java's operations on values that are already in registers: conversions, calls, fields and strings. Each tells the
// worklist what it reaches. It knows nothing of syntax trees.
#pragma once

#include "lang/lowering/emitter.h"
#include "lang/lowering/worklist.h"

namespace tamp::lang {

class Builder : public Emitter {
 public:
  Builder(Worklist& worklist, MethodId method);

  const bc::Method& method() const { return linker_.program().methods[method_]; }
  std::vector<Value> parameters();
  void returnValue(Value value);  // Converted to the method's result, or dropped if that is void.
  void finish();

  Value literal(const Constant& value, TypeId type);
  Value string(const std::u16string& text);
  Value classObject(TypeId type);

  // By any conversion that a cast could make (JLS 5.5). A reference is cast only if its register's type does not fit.
  Value convert(Value value, TypeId to);

  // In a register of exactly its own type, as the array of an element access must be.
  Value exactly(Value value);

  // The object is absent if the field is static.
  Value load(FieldId field, Value object = {});
  void store(FieldId field, Value object, Value value);
  FieldId access(const FieldSymbol& field);

  // Arguments are converted to the parameters' types. The receiver, and a constructor's hidden arguments, are included.
  Value invoke(MethodSymbol& callee, std::vector<Value> arguments);
  Value invokeExactly(MethodSymbol& callee, std::vector<Value> arguments);
  Value invokeId(bc::Op op, MethodId callee, std::vector<Value> arguments);
  Value invokeStatic(std::string_view className, std::string_view name, const std::vector<Value>& arguments);
  Value invokeOn(Value receiver, std::string_view name, std::vector<Value> arguments = {});  // Declared in its class.

  Value allocate(ClassSymbol& symbol);
  Value create(std::string_view className);  // With the constructor that takes nothing.
  Value cloneArray(Value array);

  // String concatenation (JLS 15.18.1)
  Value startText() { return create("java.lang.StringBuilder"); }
  void appendText(Value text, Value part);
  Value finishText(Value text) { return invokeOn(text, "toString"); }

 private:
  Value convertPrimitive(Value value, TypeId to);
  Value box(Value value, TypeId to);
  Value unbox(Value value, TypeId to);
  MethodSymbol& select(ClassSymbol& owner, std::string_view name, const std::vector<Value>& arguments);

  Worklist& worklist_;
  Linker& linker_;
  MethodId method_;
};

inline bool isReference(TypeId type) { return bc::kindOf(type) == bc::Kind::Ref; }

}  // namespace tamp::lang
