// A rollback leaves the objects that its block made as they are: an exception may carry them out of an undone clause,
// and an open child may have kept one for good. Stores to them are logged only once they have been published, or by an
// inner block. This takes those entries out again.
#pragma once

#include "stm/attempt/log.h"
#include "stm/place.h"

namespace tamp::stm {

// For the entries since `mark`, and the objects with a birth tag from `firstTag` on. A compensation must find its
// arguments as its call left them, so the stores after the first open call that can reach an object stay in. `shapes`
// may be null if there was no open call.
void spareNewObjects(Log<UndoEntry>& undos, UndoEntry* mark, uint64_t firstTag, const gc::Shape* const* shapes);

}  // namespace tamp::stm
