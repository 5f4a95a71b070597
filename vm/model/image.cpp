#include "vm/model/image.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace tamp::vm {
namespace {

bool beginsTransactions(const bc::Method& method) {
  return std::ranges::any_of(method.scopes,
                             [](const bc::Scope& scope) { return scope.kind == bc::Scope::Kind::Atomic; });
}

std::string arrayName(const Class& element) {
  if (element.isPrimitive()) return {'[', "VZBCSIJFD"[element.type]};
  return element.isArray() ? "[" + element.name : "[L" + element.name + ";";
}

void collectInterfaces(const Image& image, bc::TypeId type, std::vector<const Class*>& found) {
  for (bc::TypeId direct : image.program().types[type].interfaces) {
    if (std::ranges::find(found, &image.classFor(direct)) != found.end()) continue;
    found.push_back(&image.classFor(direct));
    collectInterfaces(image, direct, found);
  }
}

bool hasWorkToInitialize(const Class& type) {
  if (type.declaration->initializer != bc::kNone) return true;
  if (type.isInterface() || type.super == nullptr) return false;
  return !type.super->isInitialized() || std::ranges::any_of(type.interfaces, [](const Class* implemented) {
    return implemented->declaration->hasDefaultMethods && implemented->declaration->initializer != bc::kNone;
  });
}

}  // namespace

const Method* Method::targetFor(const Class& receiver) const {
  gc::ClassId wanted = receiver.isArray() ? receiver.super->id : receiver.id;
  auto found = std::ranges::lower_bound(targets, wanted, {}, &Target::receiver);
  if (found != targets.end() && found->receiver == wanted) return found->method;
  return receiver.isArray() && !declaration->code.empty() ? this : nullptr;
}

Image::Image(bc::Program program, const Options& options)
    : program_(std::move(program)),
      granularity_(options.granularity),
      hasTransactions_(options.takesCalls || std::ranges::any_of(program_.methods, beginsTransactions)),
      hashesAll_(hasTransactions_ && options.stm.traits().buffers),
      slotBytes_(hasTransactions_ ? options.stm.slotBytes() : 0),
      classesByType_(program_.types.size()),
      classesById_(program_.types.size() + kSpareArrayClasses),
      shapes_(classesById_.size()),
      fields_(program_.fields.size()),
      methods_(program_.methods.size()) {
  numberClasses();
  for (Class& each : classes_) linkClass(each);
  linkMethods();
}

Class& Image::addClass(bc::TypeId type) {
  Class& added = classes_.emplace_back();
  added.id = added.lastSubclass = static_cast<gc::ClassId>(classes_.size() - 1);
  classesById_[added.id] = &added;
  shapes_[added.id] = &added.shape;
  if (type == bc::kNone) return added;
  added.type = type;
  added.declaration = &program_.types[type];
  added.name = added.declaration->name;
  classesByType_[type] = &added;
  classesByName_.emplace(added.declaration->name, &added);
  return added;
}

// Primitive types first, so that no object's header is all zero; then the class tree in preorder.
void Image::numberClasses() {
  std::vector<std::vector<bc::TypeId>> subclasses(program_.types.size());
  for (auto type = static_cast<bc::TypeId>(program_.types.size() - 1); type > bc::kObject; type--) {
    subclasses[program_.types[type].super].push_back(type);
  }
  for (bc::TypeId type = 0; type < bc::kObject; type++) addClass(type);
  for (std::vector<bc::TypeId> pending{bc::kObject}; !pending.empty();) {
    bc::TypeId type = pending.back();
    pending.pop_back();
    Class& added = addClass(type);
    if (type != bc::kObject) added.super = &classFor(added.declaration->super);
    for (Class* ancestor = added.super; ancestor != nullptr; ancestor = ancestor->super) {
      ancestor->lastSubclass = added.id;
    }
    pending.insert(pending.end(), subclasses[type].begin(), subclasses[type].end());
  }
}

void Image::linkClass(Class& linked) {
  if (linked.isPrimitive()) return;
  if (linked.declaration->element != bc::kNone) {
    linkArray(linked, classFor(linked.declaration->element));
    return;
  }
  if (const Class* super = linked.super) {
    linked.interfaces = super->interfaces;
    linked.instanceFields = super->instanceFields;
    linked.shape = super->shape;
    linked.startsWithHash = super->startsWithHash;
  }
  collectInterfaces(*this, linked.type, linked.interfaces);
  layOutFields(linked);
  if (hasWorkToInitialize(linked)) linked.initialization = Initialization::NotBegun;
}

void Image::linkArray(Class& array, Class& element) {
  array.element = &element;
  array.super = &classFor(bc::kObject);
  for (std::string_view name : {"java.lang.Cloneable", "java.io.Serializable"}) {
    if (const Class* implemented = findClass(name)) array.interfaces.push_back(implemented);
  }
  array.shape.elementSize = 1U << sizeShift(widthOf(element.storage()));
  array.shape.hasReferenceElements = !element.isPrimitive();
  array.shape.trailingBytes = slotBytes_;
  array.startsWithHash = hashesAll_ || (hasTransactions_ && arraysUseWordRecords());
  element.arrayClass.store(&array, std::memory_order_release);
}

// Widest first, after the superclass's, which wastes no room within a class.
void Image::layOutFields(Class& owner) {
  bc::Granularity chosen = owner.declaration->granularity;
  bool usesWords =
      chosen == bc::Granularity::Default ? granularity_ == Granularity::Word : chosen == bc::Granularity::Word;
  auto sizeOf = [this](bc::FieldId id) { return 1U << sizeShift(widthOf(program_.fields[id].type)); };
  std::vector<bc::FieldId> order = owner.declaration->fields;
  std::ranges::stable_sort(order, std::greater{}, sizeOf);

  uint32_t end = sizeof(Object);
  for (const Field* inherited : owner.instanceFields) {
    end = std::max({end, inherited->location.offset() + (1U << sizeShift(inherited->location.width())),
                    inherited->slotOffset + slotBytes_});
  }
  owner.startsWithHash |= hashesAll_;
  for (bc::FieldId id : order) {
    Field& field = fields_[id] = {.declaration = &program_.fields[id], .owner = &owner};
    stm::Width width = widthOf(field.declaration->type);
    if (field.declaration->isStatic) {
      layOutStatic(field);
      continue;
    }
    uint32_t offset = (end + sizeOf(id) - 1) & -sizeOf(id);
    end = offset + sizeOf(id);
    field.location = stm::Location::of(offset, width);
    field.usesWordRecord = usesWords;
    owner.startsWithHash |= usesWords && hasTransactions_;
    owner.instanceFields.push_back(&field);
    if (width == stm::Width::Reference) owner.shape.referenceOffsets.push_back(offset);
  }
  end = gc::alignObject(end);
  for (bc::FieldId id : order) {
    const bc::Field& declared = program_.fields[id];
    if (slotBytes_ != 0 && !declared.isStatic && !declared.isFinal)
      fields_[id].slotOffset = std::exchange(end, end + slotBytes_);
  }
  owner.shape.instanceSize = end;
}

void Image::layOutStatic(Field& field) {
  stm::Width width = widthOf(field.declaration->type);
  StaticCell& cell = statics_.emplace_back();
  cell.header.hash = static_cast<uint32_t>(statics_.size()) * 0x85ebca6aU | 1;
  cell.field = &field;
  field.cell = &cell.header;
  field.location = stm::Location::of(offsetof(StaticCell, value), width);
  field.slotOffset = offsetof(StaticCell, slot);
  if (width == stm::Width::Reference) staticReferences_.push_back(&cell.value.reference);
}

void Image::linkMethods() {
  for (bc::MethodId id = 0; const bc::Method& declaration : program_.methods) {
    Method& method = methods_[id] = {.id = id, .declaration = &declaration, .owner = &classFor(declaration.owner)};
    for (auto [receiver, target] : declaration.targets)
      method.targets.push_back({classFor(receiver).id, &methods_[target]});
    std::ranges::sort(method.targets, {}, &Method::Target::receiver);
    id++;
  }
}

const Field* Image::fieldAt(const Object* base, stm::Location location) const {
  if (base->classId == 0) return reinterpret_cast<const StaticCell*>(base)->field;
  for (const Field* field : classOf(base).instanceFields) {
    if (field->location.offset() == location.offset()) return field;
  }
  return nullptr;
}

Class* Image::findClass(std::string_view name) const {
  auto found = classesByName_.find(name);
  return found == classesByName_.end() ? nullptr : found->second;
}

Class& Image::requireClass(std::string_view name) const {
  if (Class* found = findClass(name)) return *found;
  throw std::logic_error(fmt::format("the class library lacks {}", name));
}

const Field& Image::requireField(std::string_view className, std::string_view name) const {
  for (bc::FieldId id : requireClass(className).declaration->fields) {
    if (program_.fields[id].name == name) return fields_[id];
  }
  throw std::logic_error(fmt::format("the class library lacks {}.{}", className, name));
}

const Method& Image::requireMethod(const Class& owner, std::string_view name) const {
  for (bc::MethodId id : owner.declaration->methods) {
    if (program_.methods[id].name == name && program_.methods[id].isStatic) return methods_[id];
  }
  throw std::logic_error(fmt::format("the class library lacks {}.{}", owner.name, name));
}

Class* Image::arrayOf(const Class& element) {
  if (Class* known = element.arrayClass.load(std::memory_order_acquire)) return known;
  std::scoped_lock lock(mutex_);
  if (element.arrayClass == nullptr && classes_.size() < classCapacity()) {
    Class& array = addClass(bc::kNone);
    array.name = arrayName(element);
    // Tables first: once it is linked, other threads may make its objects.
    array.element = &classWithId(element.id);
    for (auto& [supertype, table] : subtypeTables_)
      table[array.id] = static_cast<uint8_t>(isSubtype(array, *supertype));
    linkArray(array, *array.element);
  }
  return element.arrayClass;
}

bool Image::isSubtype(const Class& type, const Class& supertype) {
  if (&type == &supertype) return true;
  if (type.isPrimitive() || supertype.isPrimitive()) return false;
  if (supertype.isArray()) return type.isArray() && isSubtype(*type.element, *supertype.element);
  if (type.isArray()) {
    return supertype.type == bc::kObject || supertype.name == "java.lang.Cloneable" ||
           supertype.name == "java.io.Serializable";
  }
  if (supertype.isInterface()) return std::ranges::find(type.interfaces, &supertype) != type.interfaces.end();
  return type.id > supertype.id && type.id <= supertype.lastSubclass;
}

const uint8_t* Image::subtypeTable(const Class& supertype) {
  std::scoped_lock lock(mutex_);
  auto [entry, isNew] = subtypeTables_.try_emplace(&supertype, classCapacity());
  if (isNew) {
    for (const Class& each : classes_) entry->second[each.id] = static_cast<uint8_t>(isSubtype(each, supertype));
  }
  return entry->second.data();
}

void Image::visitRoots(gc::RootVisitor& visitor) {
  for (Object** slot : staticReferences_) visitor.visit(*slot);
}

}  // namespace tamp::vm
