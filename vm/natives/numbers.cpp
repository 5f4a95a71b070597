// Natives for floating point and Unicode.
#include <utf8proc.h>

#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>

#include "vm/natives/natives.h"
#include "vm/runtime/strings.h"

namespace tamp::vm {
namespace {

template <class Number>
Object* shortestDigits(Thread& thread, Number value) {
  char text[32];
  return newString(thread,
                   {text, std::to_chars(std::begin(text), std::end(text), value, std::chars_format::scientific).ptr});
}

// In the C locale, whatever the host's is. from_chars would not round an overflow or an underflow.
template <class Number, Number (*Parse)(const char*, char**, locale_t)>
Number parse(Thread& thread, Object* text) {
  locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  Number value = Parse(toUtf8(charsOf(thread, text)).c_str(), nullptr, plain);
  freelocale(plain);
  return value;
}

double parseDouble(const char* text, char** end, locale_t locale) { return strtod_l(text, end, locale); }
float parseFloat(const char* text, char** end, locale_t locale) { return strtof_l(text, end, locale); }

// From the general categories in the order of utf8proc to the constants of java.lang.Character.
int32_t characterType(int32_t codePoint) {
  constexpr int8_t kJavaTypes[] = {0,  1,  2,  3,  4,  5,  6,  8,  7,  9,  10, 11, 23, 20, 21,
                                   22, 29, 30, 24, 25, 26, 27, 28, 12, 13, 14, 15, 16, 19, 18};
  return kJavaTypes[utf8proc_category(codePoint)];
}

// utf8proc maps the sharp s to its capital, which Unicode's simple mapping and Java do not.
template <auto Mapping>
int32_t raiseCase(int32_t codePoint) {
  return codePoint == u'\u00df' ? codePoint : Mapping(codePoint);
}

}  // namespace

void addNumberNatives(NativeTable& table) {
  table.add<[](float value) { return std::bit_cast<int32_t>(value); }>("floatBits");
  table.add<[](int32_t bits) { return std::bit_cast<float>(bits); }>("floatFromBits");
  table.add<[](double value) { return std::bit_cast<int64_t>(value); }>("doubleBits");
  table.add<[](int64_t bits) { return std::bit_cast<double>(bits); }>("doubleFromBits");
  table.add<shortestDigits<double>>("shortestDouble");
  table.add<shortestDigits<float>>("shortestFloat");
  table.add<parse<double, parseDouble>>("parseDouble");
  table.add<parse<float, parseFloat>>("parseFloat");

#define UNARY(name) table.add<[](double x) { return std::name(x); }>(#name)
#define BINARY(name) table.add<[](double x, double y) { return std::name(x, y); }>(#name)
  UNARY(sqrt), UNARY(cbrt), UNARY(floor), UNARY(ceil), UNARY(rint);
  UNARY(sin), UNARY(cos), UNARY(tan), UNARY(asin), UNARY(acos), UNARY(atan), UNARY(sinh), UNARY(cosh), UNARY(tanh);
  UNARY(exp), UNARY(expm1), UNARY(log), UNARY(log10), UNARY(log1p);
  BINARY(atan2), BINARY(pow), BINARY(hypot), BINARY(remainder);
#undef UNARY
#undef BINARY
  table.add<[](double x, double y, double z) { return std::fma(x, y, z); }>("fma");

  table.add<characterType>("characterType");
  table.add<raiseCase<utf8proc_toupper>>("toUpperCase");
  table.add<raiseCase<utf8proc_totitle>>("toTitleCase");
  table.add<[](int32_t codePoint) { return utf8proc_tolower(codePoint); }>("toLowerCase");
}

}  // namespace tamp::vm
