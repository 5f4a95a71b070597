// One virtual machine, which runs one program. It owns all the state there is, so a process may hold several.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "vm/analysis/sharing.h"
#include "vm/engine.h"
#include "vm/model/constants.h"
#include "vm/model/image.h"
#include "vm/model/known.h"
#include "vm/open_files.h"
#include "vm/options.h"
#include "vm/threads/monitors.h"
#include "vm/threads/solo_gate.h"
#include "vm/threads/threads.h"

namespace tamp::vm {

class Vm final : public gc::RootSource {
 public:
  Vm(bc::Program program, Options chosen);

  // Needs `engine`. Returns the exit status once no thread is left.
  int runMain(const std::vector<std::string>& arguments);

  // Starts a thread that the program made. False if the system has no room for one.
  bool startThread(Object* javaThread, bool isDaemon, size_t stackBytes);
  // Ends the program. The first status given stands.
  void halt(int status);

  void visitRoots(gc::RootVisitor& visitor) override;

  const Options options;
  Image image;
  const Known known;
  const Sharing sharing;
  Constants constants;
  const std::unique_ptr<gc::Heap> heap;
  stm::Runtime stm;
  OpenFiles files;
  Monitors monitors;
  Threads threads;
  SoloGate solo;
  std::unique_ptr<Engine> engine;

  std::mutex printMutex;  // Taken only by blocked threads.
  std::mutex initializationMutex;
  std::vector<Thread*> initializationWaiters;
  Object* spareOutOfMemoryError = nullptr;
  stm::Clock::duration longestPause{};

 private:
  bool attach(Thread& thread, std::string_view name);
  bool callMain(Thread& thread, const std::vector<std::string>& arguments);
  void endJavaThread(Thread& thread);

  std::atomic<bool> hasHalted_ = false;
  std::atomic<int> status_ = 0;
};

}  // namespace tamp::vm
