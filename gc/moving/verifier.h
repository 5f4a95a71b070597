// Checks a heap's invariants, and aborts with a message that names the first broken one.
#pragma once

#include <vector>

#include "gc/moving/card_table.h"
#include "gc/moving/old_space.h"
#include "gc/moving/tracing.h"

namespace tamp::gc {

class HeapVerifier {
 public:
  HeapVerifier(Region heap, const OldSpace& old, const CardTable& cards, Shapes shapes)
      : heap_(heap), old_(old), cards_(cards), shapes_(shapes) {}

  // Before a collection: no store of a young object into an old one has missed its barrier.
  void checkCards(Region nursery) const;

  // After one: every root and field is null, lies outside the heap, or points at the start of an old object.
  void checkReferences(RootSource& roots) const;

 private:
  std::vector<bool> findObjectStarts() const;
  void checkObject(Object* object, size_t bytes) const;

  Region heap_;
  const OldSpace& old_;
  const CardTable& cards_;
  Shapes shapes_;
};

}  // namespace tamp::gc
