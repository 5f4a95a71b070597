// The algorithms, and what the VM and the JIT must know of each. docs/algorithms.md compares them.
#pragma once

#include <cstdint>
#include <memory>

namespace tamp::stm {

struct Runtime;
class SharedState;

enum class Kind : uint8_t { Eager, Lock, Tl2, Lsa, Wstm, Jvstm, Mvstm };

// Each is in the folder of its name.
std::unique_ptr<SharedState> makeEager(Runtime& runtime);
std::unique_ptr<SharedState> makeLock(Runtime& runtime);
std::unique_ptr<SharedState> makeTl2(Runtime& runtime);
std::unique_ptr<SharedState> makeLsa(Runtime& runtime);
std::unique_ptr<SharedState> makeWstm(Runtime& runtime);
std::unique_ptr<SharedState> makeJvstm(Runtime& runtime);
std::unique_ptr<SharedState> makeMvstm(Runtime& runtime);

struct Traits {
  std::unique_ptr<SharedState> (*make)(Runtime&);
  bool serializes = false;     // Its blocks run one at a time even while they keep records.
  bool buffers = false;        // Stores wait in a WriteBuffer until the commit.
  bool usesClock = false;      // A version is a time on a VersionClock, and an attempt reads as of its snapshot.
  bool keepsVersions = false;  // A record is followed by a word for the list of old values.
};

inline constexpr Traits kTraits[] = {
    {.make = makeEager},
    {.make = makeLock, .serializes = true},
    {.make = makeTl2, .buffers = true, .usesClock = true},
    {.make = makeLsa, .buffers = true, .usesClock = true},
    {.make = makeWstm, .buffers = true},
    {.make = makeJvstm, .buffers = true, .usesClock = true, .keepsVersions = true},
    {.make = makeMvstm, .buffers = true, .usesClock = true, .keepsVersions = true},
};

}  // namespace tamp::stm
