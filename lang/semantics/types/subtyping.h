// Subtyping, containment and sameness (JLS 4.10, 4.5.1). The same rules reduce constraints during inference
// (JLS 18.2.3, 18.2.4), so they are written once, and what they learn of inference variables goes to a sink.
#pragma once

#include "lang/semantics/type_system.h"

namespace tamp::lang {

enum class BoundKind : uint8_t { Equal, Lower, Upper };

class BoundSink {
 public:
  virtual ~BoundSink() = default;

  // What an inference variable is known to equal; otherwise the type itself.
  virtual const Type* current(const Type* type) = 0;

  // False if the bound contradicts the others.
  virtual bool addBound(const Type* variable, BoundKind kind, const Type* bound) = 0;
};

class Subtyping {
 public:
  explicit Subtyping(TypeSystem& types, BoundSink* sink = nullptr) : types_(types), sink_(sink) {}

  bool isSame(const Type* a, const Type* b);
  bool isSubtype(const Type* type, const Type* supertype);
  bool contains(const Type* container, const Type* argument);

  // Whether `type` is a subtype only by unchecked conversion (JLS 5.1.9).
  bool isRawSubtype(const Type* type, const Type* supertype);

 private:
  const Type* current(const Type* type) { return sink_ != nullptr ? sink_->current(type) : type; }
  bool addBound(const Type* variable, BoundKind kind, const Type* bound);
  bool isSameStructure(const Type* a, const Type* b);
  bool isSameClassType(const ClassType& a, const ClassType& b);
  bool isSameBound(const Type* a, const Type* b, const Type* absent);
  bool isReferenceSubtype(const Type* type, const Type* supertype);
  bool isSubtypeOfClass(const Type* type, const ClassType* supertype);
  bool containsArguments(const ClassType* container, const ClassType* type);

  TypeSystem& types_;
  BoundSink* sink_;
  int depth_ = 0;
};

}  // namespace tamp::lang
