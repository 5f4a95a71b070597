// A rollback restores even the objects that the attempt has made, to all zeros. That is harmless while they die with
// it, but an open child may have kept one for good.
#pragma once

#include "stm/log.h"
#include "stm/place.h"

namespace tamp::stm {

// Takes the stores to objects made since `mark` out of the undo log. A compensation must find its arguments as its call
// left them, so the stores after the first open call that can reach an object stay in.
void spareNewObjects(Log<UndoEntry>& undos, UndoEntry* mark, const gc::Shape* const* shapes);

}  // namespace tamp::stm
