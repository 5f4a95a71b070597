// What the program has done so far. It costs nothing to gather: it is read off the cells that calls have filled in.
#pragma once

#include "vm/model/members.h"

namespace tamp::jit {

class Profile {
 public:
  virtual ~Profile() = default;

  virtual bool mayHaveRun(const vm::Method& method) const = 0;
  // At any virtual call of the method.
  virtual bool hasReceived(const vm::Method& method, gc::ClassId receiver) const = 0;
  // An inlined method runs without filling in its cell.
  virtual void noteInlined(const vm::Method& method) = 0;
};

}  // namespace tamp::jit
