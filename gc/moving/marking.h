// The first half of a full collection. It uses no recursion, so a list of any length is safe.
#pragma once

#include "gc/moving/live_map.h"
#include "gc/moving/tracing.h"

namespace tamp::gc {

// Marks all that the roots reach within the map's space. The nursery must be empty.
void markReachable(LiveMap& live, Shapes shapes, RootSource& roots);

}  // namespace tamp::gc
