#include "vm/open_files.h"

#include <unistd.h>

namespace tamp::vm {

OpenFiles::OpenFiles() { byHandle_.emplace(0, std::make_shared<const int>(STDIN_FILENO)); }

int32_t OpenFiles::adopt(int descriptor) {
  Descriptor owned(new int(descriptor), [](const int* held) {
    close(*held);
    delete held;
  });
  std::lock_guard lock(mutex_);
  byHandle_.emplace(nextHandle_, std::move(owned));
  return nextHandle_++;
}

OpenFiles::Descriptor OpenFiles::find(int32_t handle) {
  std::lock_guard lock(mutex_);
  auto found = byHandle_.find(handle);
  return found == byHandle_.end() ? nullptr : found->second;
}

OpenFiles::Descriptor OpenFiles::remove(int32_t handle) {
  std::lock_guard lock(mutex_);
  auto entry = byHandle_.extract(handle);
  return entry ? std::move(entry.mapped()) : nullptr;
}

}  // namespace tamp::vm
