// A program linked for running: class ids, object layouts, static fields and dispatch. Only array classes can be
// added later.
#pragma once

#include <deque>
#include <memory>
#include <mutex>
#include <string_view>
#include <unordered_map>

#include "vm/model/members.h"
#include "vm/options.h"

namespace tamp::vm {

class Image {
 public:
  static constexpr size_t kSpareArrayClasses = 2048;

  Image(bc::Program program, const Options& options);

  const bc::Program& program() const { return program_; }
  Class& classFor(bc::TypeId type) const { return *classesByType_[type]; }
  Class& classWithId(gc::ClassId id) const { return *classesById_[id]; }
  Class& classOf(const Object* object) const { return classWithId(object->classId); }
  const Field& field(bc::FieldId id) const { return fields_[id]; }
  const Method& method(bc::MethodId id) const { return methods_[id]; }
  std::span<Method> methods() { return methods_; }
  // Null for an element.
  const Field* fieldAt(const Object* base, stm::Location location) const;

  // Null if the program has no such class.
  Class* findClass(std::string_view name) const;
  // For what the VM itself relies on: these throw std::logic_error if the library lacks it.
  Class& requireClass(std::string_view name) const;
  const Field& requireField(std::string_view className, std::string_view name) const;
  const Method& requireMethod(const Class& owner, std::string_view name) const;

  // Null once the spare ids are used up.
  Class* arrayOf(const Class& element);

  static bool isSubtype(const Class& type, const Class& supertype);
  // For compiled code: a byte for each class id, set for the subtypes. It stays right as array classes are added.
  const uint8_t* subtypeTable(const Class& supertype);

  size_t classCapacity() const { return classesById_.size(); }
  const gc::Shape* const* shapes() const { return shapes_.data(); }
  bool hasTransactions() const { return hasTransactions_; }
  bool hasOpenNesting() const { return program_.openCall != bc::kNone; }
  bool arraysUseWordRecords() const { return granularity_ != Granularity::Object; }

  void visitRoots(gc::RootVisitor& visitor);

 private:
  struct alignas(64) StaticCell {
    Object header;
    Value value;
    const Field* field;
    uint64_t slot[2];
  };

  Class& addClass(bc::TypeId type);
  void numberClasses();
  void linkClass(Class& linked);
  void linkArray(Class& array, Class& element);
  void layOutFields(Class& owner);
  void layOutStatic(Field& field);
  void linkMethods();

  bc::Program program_;
  Granularity granularity_;
  bool hasTransactions_;
  bool hashesAll_;
  uint32_t slotBytes_;
  std::deque<Class> classes_;
  std::vector<Class*> classesByType_;
  std::vector<Class*> classesById_;
  std::vector<const gc::Shape*> shapes_;
  std::unordered_map<std::string_view, Class*> classesByName_;
  std::vector<Field> fields_;
  std::vector<Method> methods_;
  std::deque<StaticCell> statics_;
  std::vector<Object**> staticReferences_;

  std::mutex mutex_;  // For adding array classes and subtype tables.
  std::unordered_map<const Class*, std::vector<uint8_t>> subtypeTables_;
};

}  // namespace tamp::vm
