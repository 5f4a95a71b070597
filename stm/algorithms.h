// The algorithms, and what the VM and the JIT must know of each. docs/algorithms.md compares them.
#pragma once

#include <cstdint>
#include <memory>

namespace tamp::stm {

class Algorithm;
class Transaction;

enum class Kind : uint8_t { Eager, Tl2, Lsa, Wstm, Jvstm, Mvstm };

std::unique_ptr<Algorithm> makeEager(Transaction& transaction);
std::unique_ptr<Algorithm> makeTl2(Transaction& transaction);
std::unique_ptr<Algorithm> makeLsa(Transaction& transaction);
std::unique_ptr<Algorithm> makeWstm(Transaction& transaction);
std::unique_ptr<Algorithm> makeJvstm(Transaction& transaction);
std::unique_ptr<Algorithm> makeMvstm(Transaction& transaction);

struct Traits {
  std::unique_ptr<Algorithm> (*make)(Transaction&);
  bool buffers;        // Stores wait in a WriteBuffer until the commit.
  bool usesClock;      // A version is a time on Runtime::clock, and an attempt reads as of its snapshot.
  bool keepsVersions;  // A record is followed by a word for the list of old values.
};

inline constexpr Traits kTraits[] = {
    {makeEager, false, false, false}, {makeTl2, true, true, false},  {makeLsa, true, true, false},
    {makeWstm, true, false, false},   {makeJvstm, true, true, true}, {makeMvstm, true, true, true},
};

}  // namespace tamp::stm
