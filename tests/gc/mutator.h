// A small stand-in for the VM: a few classes, a list of roots, and allocation and stores by the heap's contract.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "gc/heap.h"
#include "gc/moving/memory.h"

namespace tamp::gc {

struct Node : Object {
  Object* left;
  int64_t value;
  Object* right;
};

enum TestClass : ClassId { kNode, kReferences, kBytes };

inline Node* asNode(Object* object) { return static_cast<Node*>(object); }
inline Object** elementsOf(Object* array) { return static_cast<Array*>(array)->elements<Object*>(); }
inline uint8_t* bytesOf(Object* array) { return static_cast<Array*>(array)->elements<uint8_t>(); }

class Mutator final : public RootSource {
 public:
  explicit Mutator(const HeapOptions& options) : heap_(makeMovingHeap(options, shapeTable_.data())) {}

  Heap& heap() { return *heap_; }
  const Shape& shape(ClassId id) const { return shapes_[id]; }
  uint64_t collections() const { return heap_->statistics().collections; }
  bool isYoung(const Object* object) const {
    return heap_->contains(object) && reinterpret_cast<uintptr_t>(object) >= heap_->writeBarrier().youngStart;
  }

  // These return null when the heap is exhausted.
  Node* newNode(int64_t value = 0) {
    Node* node = asNode(allocate(kNode, sizeof(Node)));
    if (node) node->value = value;
    return node;
  }
  Array* newArray(ClassId id, size_t length) {
    auto* array = static_cast<Array*>(allocate(id, shapes_[id].arraySize(length)));
    if (array) array->length = static_cast<int32_t>(length);
    return array;
  }

  void store(Object*& slot, Object* value) {
    slot = value;
    heap_->writeBarrier().afterStore(&slot, value);
  }

  // Puts a node at the head of the list that starts at the root. Returns whether there was room.
  bool push(size_t root, int64_t value) {
    Node* node = newNode(value);
    if (!node) return false;
    store(node->left, roots[root]);
    roots[root] = node;
    return true;
  }

  void collect() { heap_->collectAndAllocate(*this, sizeof(Node), shapes_[kNode]); }
  void collectAll() { heap_->collectAll(*this); }

  void visitRoots(RootVisitor& visitor) override {
    buffer_ = {};
    for (Object*& root : roots) rootsChanged += visitor.visit(root);
  }

  std::vector<Object*> roots = std::vector<Object*>(16);
  size_t rootsChanged = 0;

 private:
  Object* allocate(ClassId id, size_t bytes) {
    Object* object = buffer_.tryAllocate(bytes);
    if (!object) object = heap_->allocate(buffer_, bytes, shapes_[id]);
    if (!object) object = heap_->collectAndAllocate(*this, bytes, shapes_[id]);
    if (object) object->classId = id;
    return object;
  }

  std::array<Shape, 3> shapes_{
      Shape{.instanceSize = sizeof(Node), .referenceOffsets = {sizeof(Object), sizeof(Object) + 16}},
      Shape{.elementSize = sizeof(Object*), .hasReferenceElements = true},
      Shape{.elementSize = 1},
  };
  std::array<const Shape*, 3> shapeTable_{&shapes_[kNode], &shapes_[kReferences], &shapes_[kBytes]};
  std::unique_ptr<Heap> heap_;
  AllocationBuffer buffer_;
};

// The length of a list whose values count down to zero, or -1 if they do not.
inline int64_t countdownLength(Object* head) {
  int64_t length = head ? asNode(head)->value + 1 : 0;
  int64_t remaining = length;
  for (Node* node = asNode(head); node; node = asNode(node->left)) {
    if (node->value != --remaining) return -1;
  }
  return remaining == 0 ? length : -1;
}

}  // namespace tamp::gc
