// One virtual machine, which runs one program. It owns all the state there is, so a process may hold several.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "sched/condition.h"
#include "stm/runtime.h"
#include "vm/analysis/sharing.h"
#include "vm/engine.h"
#include "vm/model/constants.h"
#include "vm/model/image.h"
#include "vm/model/known.h"
#include "vm/open_files.h"
#include "vm/options.h"
#include "vm/threads/monitors.h"
#include "vm/threads/threads.h"

namespace tamp::vm {

class Profiler;

class Vm final : public gc::RootSource {
 public:
  Vm(bc::Program program, Options chosen);

  ~Vm() override;

  // Needs `engine`. Returns the exit status once none of the program's threads is left, or nothing if it was stopped.
  std::optional<int> runMain(const std::vector<std::string>& arguments);

  // Starts a thread that the program made. False if the system has no room for one.
  bool startThread(const Thread& starter, Object* javaThread, bool isDaemon, size_t stackBytes);

  // Gives a native thread that is already running its java.lang.Thread, and ends that.
  bool attach(Thread& thread, std::string_view name);
  void endJavaThread(Thread& thread);
  // Readies a stopped thread to run again.
  void recover(Thread& thread);

  // Stops every thread, for System.exit or else for the host. The first reason given stands for runMain.
  void halt(std::optional<int> status);

  void visitRoots(gc::RootVisitor& visitor) override;

  const Options options;
  sched::Scheduler& scheduler;
  Image image;
  const Known known;
  const Sharing sharing;
  Constants constants;
  const std::unique_ptr<gc::Heap> heap;
  stm::Runtime stm;
  OpenFiles files;
  Monitors monitors;
  const std::unique_ptr<Profiler> profiler;  // Null unless asked for.
  Threads threads;
  std::unique_ptr<Engine> engine;

  sched::Mutex printMutex;  // Taken only by blocked threads.
  std::mutex initializationMutex;
  std::vector<Thread*> initializationWaiters;
  Object* spareOutOfMemoryError = nullptr;
  gc::RootSource* hostRoots = nullptr;
  Duration longestPause{};
  Object threadStarts{};  // Its record counts them: see vm/threads/thread_watch.h.

 private:
  bool callMain(Thread& thread, const std::vector<std::string>& arguments);
  std::mutex haltMutex_;
  bool hasHalted_ = false;
  std::optional<int> status_;
};

}  // namespace tamp::vm
