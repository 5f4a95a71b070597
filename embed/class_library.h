// The sources of lib/, built into the binary by cmake/class_library.cmake.
#pragma once

#include <span>

#include "lang/compiler.h"

namespace tamp::embed {

std::span<const lang::LibraryFile> classLibrary();

}  // namespace tamp::embed
