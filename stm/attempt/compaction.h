// Keeps the logs in proportion to the distinct locations. Barriers append without looking, which is what makes them
// fast; duplicates are dropped here, each time that a log has grown by a constant factor, so the time stays linear.
#pragma once

#include "stm/algorithms/algorithm.h"
#include "stm/attempt/attempt.h"

namespace tamp::stm {

// Each also sets the size at which it is next due.
void compactReads(Attempt& attempt, const Algorithm& algorithm);
void compactUndos(Attempt& attempt);

}  // namespace tamp::stm
