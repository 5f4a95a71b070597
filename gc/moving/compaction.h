// The second half of a full collection: slides the marked objects together. They keep their order, so neighbours stay
// neighbours, and the long-lived ones settle at the start, where they no longer move.
#pragma once

#include "gc/moving/live_map.h"
#include "gc/moving/old_space.h"
#include "gc/moving/tracing.h"

namespace tamp::gc {

// `destination` is the old space's own start, or that of its other half. Returns the number of objects moved.
uint64_t compact(OldSpace& old, std::byte* destination, LiveMap& live, Shapes shapes, RootSource& roots);

}  // namespace tamp::gc
