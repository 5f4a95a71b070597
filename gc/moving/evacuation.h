// The minor collection: Cheney's algorithm, with the end of the old space as its queue. Every survivor is promoted, so
// afterwards the nursery holds nothing live and every card of the old space is clean.
#pragma once

#include "gc/moving/card_table.h"
#include "gc/moving/old_space.h"
#include "gc/moving/tracing.h"

namespace tamp::gc {

// The old space must have room for all of `young`. Returns the number of objects moved.
uint64_t evacuate(Region young, OldSpace& old, CardTable& cards, Shapes shapes, RootSource& roots);

}  // namespace tamp::gc
