// The files that a program has open, which are closed with its VM. Java code names them by handles that are never
// reused, so that no race can reach a descriptor of the host's.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <unordered_map>

namespace tamp::vm {

class OpenFiles {
 public:
  // Stays open while anyone holds it, even if its handle is closed meanwhile.
  using Descriptor = std::shared_ptr<const int>;

  // Handle 0 is the standard input, which belongs to the host and is only borrowed.
  OpenFiles();

  int32_t adopt(int descriptor);
  Descriptor find(int32_t handle);  // Null if it is not open.
  Descriptor remove(int32_t handle);

 private:
  std::mutex mutex_;
  std::unordered_map<int32_t, Descriptor> byHandle_;
  int32_t nextHandle_ = 3;  // After the standard streams.
};

}  // namespace tamp::vm
