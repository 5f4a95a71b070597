// The default: "Compiler and Runtime Support for Efficient Software Transactional Memory", section 3. Stores are made
// in place under ownership and an undo log. Reads note their record's version, and are validated later. There is no
// clock, so transactions on different data share nothing.
#pragma once

#include "stm/algorithms/algorithm.h"

namespace tamp::stm {

class Eager : public Algorithm {
 public:
  explicit Eager(Transaction& transaction) : transaction_(transaction) {}

  Outcome openRecord(Object* holder, Object* base, bool writes) final;
  Outcome open(const Place& place, bool writes) final;
  Outcome own(Object* holder) final;
  const ReadEntry* firstStaleRead() final;
  bool commit() final;
  void release(Ending ending, std::vector<Watch>* watches) final;

 protected:
  Transaction& transaction_;

 private:
  Outcome openForRead(Object* holder);
};

}  // namespace tamp::stm
