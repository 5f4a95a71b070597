#include "vm/runtime/strings.h"

#include <utf8proc.h>

#include <algorithm>

#include "vm/access/access.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

constexpr char16_t kHighSurrogate = 0xd800;
constexpr char16_t kLowSurrogate = 0xdc00;
constexpr int32_t kFirstSupplementary = 0x10000;

bool isSurrogate(char16_t unit, char16_t half) { return (unit & 0xfc00) == half; }

}  // namespace

std::u16string_view charsOf(const Thread& thread, Object* string) {
  // A doomed or racing thread can get hold of a string that is still being made.
  auto* chars = reinterpret_cast<Array*>(thread.vm.known.stringValue.load(string));
  return chars == nullptr ? u"" : std::u16string_view(chars->elements<char16_t>(), chars->length);
}

std::u16string toUtf16(std::string_view text) {
  std::u16string result;
  while (!text.empty()) {
    int32_t codePoint = 0;
    auto length = utf8proc_iterate(reinterpret_cast<const uint8_t*>(text.data()), std::ssize(text), &codePoint);
    if (length < 0) {
      result += u'\ufffd';
    } else if (codePoint < kFirstSupplementary) {
      result += static_cast<char16_t>(codePoint);
    } else {
      result += static_cast<char16_t>(kHighSurrogate + ((codePoint - kFirstSupplementary) >> 10));
      result += static_cast<char16_t>(kLowSurrogate + (codePoint & 0x3ff));
    }
    text.remove_prefix(std::max<ssize_t>(length, 1));
  }
  return result;
}

std::string toUtf8(std::u16string_view text) {
  std::string result;
  result.reserve(text.size() + 1);
  for (size_t index = 0; index < text.size(); index++) {
    int32_t codePoint = text[index];
    if (isSurrogate(text[index], kHighSurrogate) && index + 1 < text.size() &&
        isSurrogate(text[index + 1], kLowSurrogate)) {
      codePoint = kFirstSupplementary + ((codePoint - kHighSurrogate) << 10) + (text[++index] - kLowSurrogate);
    } else if (isSurrogate(text[index], kHighSurrogate) || isSurrogate(text[index], kLowSurrogate)) {
      codePoint = '?';
    }
    uint8_t bytes[4];
    result.append(reinterpret_cast<char*>(bytes), utf8proc_encode_char(codePoint, bytes));
  }
  return result;
}

Object* tryNewString(Thread& thread, std::u16string_view text) {
  const Known& known = thread.vm.known;
  Root chars(thread, tryAllocate(thread, known.charArray, static_cast<int32_t>(text.size())));
  Object* string = chars.get() == nullptr ? nullptr : tryAllocate(thread, known.string);
  if (string == nullptr) return nullptr;
  std::ranges::copy(text, chars.array()->elements<char16_t>());
  storeReference(thread, string, known.stringValue, chars.get());
  return string;
}

Object* newString(Thread& thread, std::string_view text) {
  Object* string = tryNewString(thread, toUtf16(text));
  if (string == nullptr) raise(thread, Throwable::OutOfMemory, kHeapExhausted);
  return string;
}

}  // namespace tamp::vm
