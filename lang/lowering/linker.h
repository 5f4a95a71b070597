// Gives types, fields, methods and strings their ids in the program, each when it is first named.
//
// Here generics are erased and a class gains its hidden parts. A constructor takes, in order: the object; an enum
// constant's name and ordinal; the enclosing instance; for an anonymous class, its superclass's enclosing instance;
// the declared parameters; and the captured variables.
#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "lang/bytecode/program.h"
#include "lang/semantics/semantics.h"

namespace tamp::lang {

using bc::FieldId;
using bc::MethodId;
using bc::TypeId;

// Thrown once an error has been reported.
struct LoweringStopped {};

class Linker {
 public:
  explicit Linker(Semantics& semantics);

  Semantics& semantics() { return semantics_; }
  TypeSystem& types() { return semantics_.types(); }
  bc::Program& program() { return program_; }
  int lineOf(Position position) const;

  template <typename... Arguments>
  [[noreturn]] void stop(Diag kind, Span span, const Arguments&... arguments) {
    semantics_.diagnostics().report(kind, span, arguments...);
    throw LoweringStopped();
  }

  // Types. That of `null` is Object.
  TypeId typeOf(const Type* type);
  TypeId typeOf(const ClassSymbol& symbol) { return typeOf(symbol.erasure); }
  TypeId known(Known which) { return typeOf(types().known(which)); }
  TypeId arrayOf(TypeId element) { return typeOf(types().arrayOf(erasedTypes_[element])); }
  TypeId elementOf(TypeId array) const { return program_.types[array].element; }
  TypeId boxOf(TypeId primitive) { return typeOf(types().boxed(erasedTypes_[primitive])); }
  std::optional<TypeId> primitiveIn(TypeId box);
  ClassSymbol* classOf(TypeId type) const;  // Null unless it was declared in source.
  TypeId addType(bc::Type type, const Type* erased = nullptr);

  // Fields
  struct Layout {
    FieldId outerInstance = bc::kNone;
    FieldId firstCapture = bc::kNone;  // The rest follow, in the order of ClassSymbol::captures.
    FieldId enumValues = bc::kNone;
  };
  const Layout& layOut(ClassSymbol& symbol);  // Adds its fields and those of its superclasses.
  FieldId fieldOf(const FieldSymbol& field);
  FieldId addField(bc::Field field);

  // Methods
  MethodId methodOf(MethodSymbol& method);
  MethodId addMethod(bc::Method method);
  static bool takesNameAndOrdinal(ClassSymbol& symbol);

  int32_t stringOf(const std::u16string& text);

  // What compiled code calls in the library. Parameter types matter only among overloads of one length.
  ClassSymbol& libraryClass(std::string_view binaryName);
  MethodSymbol& libraryMethod(ClassSymbol& owner, std::string_view name, std::span<const TypeId> parameters);

 private:
  bc::Type describeClass(ClassSymbol& symbol);
  bc::Type describeArray(const ArrayType& array);
  std::vector<TypeId> parametersOf(MethodSymbol& method);

  Semantics& semantics_;
  bc::Program program_;
  std::vector<const Type*> erasedTypes_;  // By id; null for the class of a lambda.
  std::unordered_map<const Type*, TypeId> typeIds_;
  std::unordered_map<const ClassSymbol*, Layout> layouts_;
  std::unordered_map<const FieldSymbol*, FieldId> fieldIds_;
  std::unordered_map<const MethodSymbol*, MethodId> methodIds_;
  std::unordered_map<std::u16string, int32_t> stringIds_;
};

}  // namespace tamp::lang
