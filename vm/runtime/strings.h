// Java strings to and from C++.
#pragma once

#include <string>
#include <string_view>

#include "vm/threads/thread.h"

namespace tamp::vm {

// Valid until objects next move.
std::u16string_view charsOf(const Thread& thread, Object* string);

// Bytes that are not UTF-8 become U+FFFD, and a lone surrogate becomes '?', as in Java.
std::u16string toUtf16(std::string_view text);
std::string toUtf8(std::u16string_view text);

// Null if the heap is full. The first throws then, and the second does not.
Object* newString(Thread& thread, std::string_view text);
Object* tryNewString(Thread& thread, std::u16string_view text);

}  // namespace tamp::vm
