#include "jit/runtime/linker.h"

#include <algorithm>
#include "vm/vm.h"

namespace tamp::jit {

Linker::Linker(vm::Vm& vm, const Handlers& handlers, const Options& options)
    : image_(vm.image),
      space_(options.writesPerfMap, options.codeBytes),
      stubs_(makeStubs(space_, handlers, vm)),
      cells_(space_.allocateCells(image_.program().methods.size() * std::size(kModeNames), stubs_.compile)),
      emptyStoreTable_(image_.classCapacity()),
      storeTables_(space_.allocateCells(image_.classCapacity(), reinterpret_cast<uintptr_t>(emptyStoreTable_.data()))),
      mayHaveRun_(image_.program().methods.size()) {
  for (const vm::Method& method : image_.methods()) *cellFor(method, Mode::Hardware) = stubs_.uncompiled;
}

uintptr_t* Linker::cellFor(const vm::Method& method, Mode mode) {
  return cells_ + method.id * std::size(kModeNames) + static_cast<size_t>(mode);
}

uintptr_t* Linker::rowFor(const vm::Method& method, Mode mode) {
  uintptr_t*& row = rows_[{method.id, mode}];
  if (row != nullptr) return row;
  // Array classes, which may yet be added, have Object's methods.
  bool coversAll = method.owner->type == bc::kObject || method.targets.empty();
  size_t first = coversAll ? 0 : method.targets.front().receiver;
  size_t end = method.owner->type == bc::kObject ? image_.classCapacity()
               : coversAll                       ? 1
                                                 : method.targets.back().receiver + 1;
  return row = space_.allocateCells(end - first, mode == Mode::Hardware ? stubs_.uncompiled : stubs_.compile) - first;
}

void Linker::follow(uintptr_t& rowCell, const vm::Method& method, Mode mode) {
  followers_.emplace(cellFor(method, mode), &rowCell);
  std::atomic_ref(rowCell).store(*cellFor(method, mode), std::memory_order_release);
}

void Linker::publish(const vm::Method& method, Mode mode, uintptr_t code) {
  mayHaveRun_[method.id] = true;
  std::atomic_ref(*cellFor(method, mode)).store(code, std::memory_order_release);
  for (auto [each, last] = followers_.equal_range(cellFor(method, mode)); each != last; ++each) {
    std::atomic_ref(*each->second).store(code, std::memory_order_release);
  }
}

void Linker::noteHardwareCall(const vm::Method& method, bool isVirtual) {
  auto await = [this](uintptr_t* cell, const vm::Method* target) {
    if (*cell == stubs_.uncompiled) awaitedByHardware_.emplace(cell, target);
  };
  if (!isVirtual) return await(cellFor(method, Mode::Hardware), &method);
  for (auto [receiver, target] : method.targets) await(&rowFor(method, Mode::Hardware)[receiver], target);
}

// What is compiled may await more.
void Linker::completeHardwareCode(const std::function<void(const vm::Method&)>& compile) {
  for (bool hasGrown = true; std::exchange(hasGrown, false);) {
    for (auto each = awaitedByHardware_.begin(); each != awaitedByHardware_.end();) {
      auto [cell, method] = *each;
      if (!mayHaveRun(*method)) {
        ++each;
        continue;
      }
      uintptr_t* own = cellFor(*method, Mode::Hardware);
      if (*own == stubs_.uncompiled) compile(*method);
      std::atomic_ref(*cell).store(*own, std::memory_order_release);
      each = awaitedByHardware_.erase(each);
      hasGrown = true;
    }
  }
}

bool Linker::mayHaveRun(const vm::Method& method) const { return mayHaveRun_[method.id]; }

bool Linker::hasReceived(const vm::Method& method, gc::ClassId receiver) const {
  auto last = rows_.upper_bound({method.id, Mode::Solo});
  return std::any_of(rows_.lower_bound({method.id, Mode::Plain}), last,
                     [&](const auto& row) { return row.second[receiver] != stubs_.compile; });
}

bool Linker::admits(const vm::Class& array, const vm::Object& value) {
  const uint8_t* table = image_.subtypeTable(*array.element);
  std::atomic_ref(storeTables_[array.id]).store(reinterpret_cast<uintptr_t>(table), std::memory_order_release);
  return table[value.classId] != 0;
}

stm::Location locationOfPlace(const vm::Image& image, int64_t place) {
  if (place >= 0) return image.field(static_cast<bc::FieldId>(place)).location;
  return stm::Location::of(gc::kElementsOffset, vm::widthOf(image.program().types[-1 - place].element));
}

}  // namespace tamp::jit
