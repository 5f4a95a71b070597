// Makes types and answers questions about them: JLS 4 and 5, and the parts of 8 and 9 that concern inheritance.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

#include "lang/semantics/failures.h"
#include "lang/semantics/symbols.h"

namespace tamp::lang {

// Library classes that the language itself knows: X(enumerator, binary name).
// clang-format off
#define TAMP_KNOWN_CLASSES(X)                                                                                          \
  X(Void, "java.lang.Void") X(Boolean, "java.lang.Boolean") X(Byte, "java.lang.Byte")                                  \
  X(Character, "java.lang.Character") X(Short, "java.lang.Short") X(Integer, "java.lang.Integer")                      \
  X(Long, "java.lang.Long") X(Float, "java.lang.Float") X(Double, "java.lang.Double")                                  \
  X(Object, "java.lang.Object") X(String, "java.lang.String") X(Class, "java.lang.Class")                              \
  X(Enum, "java.lang.Enum") X(Record, "java.lang.Record") X(Annotation, "java.lang.annotation.Annotation")             \
  X(Cloneable, "java.lang.Cloneable") X(Serializable, "java.io.Serializable") X(Iterable, "java.lang.Iterable")        \
  X(AutoCloseable, "java.lang.AutoCloseable") X(Throwable, "java.lang.Throwable")                                      \
  X(Exception, "java.lang.Exception") X(RuntimeException, "java.lang.RuntimeException") X(Error, "java.lang.Error")
// clang-format on

// The boxes come first, in the order of Primitive.
enum class Known : uint8_t {
#define X(name, binaryName) name,
  TAMP_KNOWN_CLASSES(X)
#undef X
};

// Replaces type variables or inference variables.
struct Substitution {
  TypeVector from;
  TypeVector to;

  void add(const Type* variable, const Type* replacement) {
    from.push_back(variable);
    to.push_back(replacement);
  }
};

class TypeSystem {
 public:
  using ClassFinder = std::function<ClassSymbol*(std::string_view binaryName)>;
  TypeSystem(Arena& arena, ClassFinder findClass);

  // Making types (types/construction.cpp)
  const PrimitiveType* primitive(Primitive which) const { return &primitives_[static_cast<size_t>(which)]; }
  const Type* nullType() const { return &null_; }
  const Type* errorType() const { return &error_; }
  const ClassType* known(Known which);  // Erased.
  const ClassType* object() { return known(Known::Object); }
  const ClassType* string() { return known(Known::String); }
  const ClassType* classType(ClassSymbol* symbol, const TypeVector& arguments, const ClassType* outer = nullptr);
  const ArrayType* arrayOf(const Type* element);
  const WildcardType* wildcard(const Type* upper, const Type* lower);
  const Type* intersection(const TypeVector& parts);  // The part itself if there is one.
  TypeVariable* typeVariable(Name name);              // Bounded by Object until its maker says otherwise.
  const InferenceVariable* inferenceVariable(const TypeVariable* parameter);
  TypeList list(const TypeVector& types) { return arena_.copy(types); }

  // Deriving types (types/derivation.cpp)
  const Type* erasure(const Type* type);  // A primitive, class or array type; the null type stays as it is.
  const Type* substitute(const Type* type, const Substitution& substitution);
  TypeVector substitute(TypeList types, const Substitution& substitution);
  const Type* replace(const Type* type, const std::function<const Type*(const Type*)>& replacementOfVariable);
  Substitution substitutionOf(const ClassType* type);  // Its class's parameters, and its outer's, to their arguments.
  const Type* capture(const Type* type);               // JLS 5.1.10
  const Type* upwardProjection(const Type* type);      // JLS 4.10.5: the nearest supertype without captures.
  const Type* boxed(const Type* type);                 // A reference type stays as it is.
  const PrimitiveType* unboxed(const Type* type);      // A primitive stays as it is. Null if it is not a box.
  static const Type* upperBound(const Type* type);     // Of a type variable, repeatedly; otherwise the type itself.
  static bool isRaw(const Type* type);
  static bool hasWildcards(const Type* type);  // Among its own arguments.
  static bool isErroneous(const Type* type);   // Anywhere in it.
  static bool isReifiable(const Type* type);   // JLS 4.7
  static bool isKnown(const Type* type, Known which);

  // Subtyping (types/subtyping.cpp and types/bounds.cpp)
  bool isSame(const Type* a, const Type* b);
  bool isSubtype(const Type* type, const Type* supertype);
  bool isSubtypeUnchecked(const Type* type, const Type* supertype);    // Perhaps by way of a raw type (JLS 5.1.9).
  bool isSubclass(ClassSymbol* symbol, ClassSymbol* ancestor);         // Of a class or an interface, or itself.
  bool containsArgument(const Type* container, const Type* argument);  // JLS 4.5.1
  const ClassType* asSuper(const Type* type, ClassSymbol* ancestor);   // Null if it has no such supertype.
  const std::vector<ClassSymbol*>& ancestors(ClassSymbol* symbol);     // Itself, its superclasses, then its interfaces.
  bool isCheckedException(const Type* type);
  const Type* leastUpperBound(const TypeVector& types);     // JLS 4.10.4
  const Type* greatestLowerBound(const TypeVector& types);  // JLS 5.1.10. Null if no type could be all of them.

  // Conversions (types/conversions.cpp)
  bool isStrictlyConvertible(const Type* from, const Type* to);  // JLS 5.3: no boxing.
  bool isLooselyConvertible(const Type* from, const Type* to);
  bool isAssignable(const Type* from, const Constant* value, const Type* to);           // JLS 5.2
  bool isCastable(const Type* from, const Type* to);                                    // JLS 5.5
  bool isCheckedCast(const Type* from, const Type* to);                                 // JLS 5.1.6.2
  const PrimitiveType* promoted(const PrimitiveType* a, const PrimitiveType* b) const;  // JLS 5.6

  // Members (types/inheritance.cpp)
  const Type* memberType(const Type* site, FieldSymbol& field);
  Signature memberSignature(const Type* site, MethodSymbol& method);
  bool isSubsignature(const Signature& a, const Signature& b);  // JLS 8.4.2
  bool hasSameParameters(const Signature& a, const Signature& b);
  bool hasSameErasure(const Signature& a, const Signature& b);
  bool isReturnSubstitutable(const Signature& a, const Signature& b);  // JLS 8.4.5
  Signature erasure(const Signature& signature);
  Signature instantiate(const Signature& signature, TypeList typeArguments);

  // Whether `method` overrides or implements `other` when both are seen from `origin` (JLS 8.4.8.1).
  bool overrides(MethodSymbol& method, MethodSymbol& other, ClassSymbol* origin);

  // What a virtual call of `method` runs on an object of exactly the class `receiver`: perhaps the method itself, an
  // inherited or a default one, with another erasure. Null if it has no implementation there.
  MethodSymbol* implementation(MethodSymbol& method, ClassSymbol* receiver);

  // An interface's abstract methods, inherited too, apart from those of Object and those that are overridden. For a
  // functional interface, the lambda implements them all.
  const std::vector<MethodSymbol*>& abstractMethods(ClassSymbol* interface);

  // JLS 9.9, for a type whose arguments are not wildcards. Nothing if it is not a functional interface.
  std::optional<FunctionType> functionType(const Type* type);

 private:
  struct Ancestry {
    std::vector<ClassSymbol*> inOrder;
    std::unordered_map<const ClassSymbol*, const ClassType*> supertypes;  // Of the class's own thisType.
    bool isFinal = false;  // Not while a header above the class is still being resolved.
  };

  const Ancestry& ancestryOf(ClassSymbol* symbol);

  Arena& arena_;
  ClassFinder findClass_;
  std::array<PrimitiveType, 9> primitives_;
  Type null_;
  Type error_;
  std::vector<const ClassType*> known_;
  std::unordered_map<const ClassSymbol*, Ancestry> ancestries_;
  std::unordered_map<const ClassSymbol*, std::vector<MethodSymbol*>> abstractMethods_;
};

// As a message should show it: "Map<String, int[]>".
std::string describe(const Type* type);
std::string describe(TypeList types);
std::string describe(const ClassSymbol& symbol);
std::string describe(MethodSymbol& method);  // "put(K, V)"

// Whether any variable in the type, or the type itself, passes the test. Bounds of variables are not searched.
bool mentions(const Type* type, const std::function<bool(const Type*)>& isWanted);

}  // namespace tamp::lang
