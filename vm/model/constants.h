// String literals and Class objects. They are made on first use, outside the heap, so they never move and compiled
// code can hold their addresses. They refer to nothing in the heap.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>
#include <vector>

#include "gc/heap.h"
#include "vm/model/members.h"

namespace tamp::vm {

class Image;
struct Known;

class Constants {
 public:
  Constants(const Image& image, const Known& known);

  Object* literal(size_t index);
  Object* mirrorOf(const Class& type);
  Class& classOfMirror(Object* mirror) const;

  // The one string with this text, which `candidate` becomes if there is none yet.
  Object* intern(std::u16string_view text, Object* candidate);

  void visitRoots(gc::RootVisitor& visitor);

 private:
  Object* allocate(const Class& type, size_t bytes);

  const Image& image_;
  const Known& known_;
  std::recursive_mutex mutex_;
  std::vector<std::unique_ptr<uint64_t[]>> memory_;
  std::vector<std::atomic<Object*>> literals_;
  std::vector<std::atomic<Object*>> mirrors_;
  std::unordered_map<std::u16string_view, size_t> literalIndexes_;
  std::unordered_map<std::u16string, Object*> interned_;
  std::vector<Object**> newlyInterned_;
};

}  // namespace tamp::vm
