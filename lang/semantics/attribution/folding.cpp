#include "lang/semantics/attribution/folding.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <limits>

#include "lang/source/unicode.h"

namespace tamp::lang {
namespace {

Primitive primitiveOf(const Type* type) { return type->to<PrimitiveType>().primitive; }
bool isReal(Primitive type) { return type >= Primitive::Float; }

int64_t wrapped(uint64_t bits, Primitive type) {
  switch (type) {
    case Primitive::Byte: return static_cast<int64_t>((bits & 0xFFU) ^ 0x80U) - 0x80;
    case Primitive::Char: return static_cast<uint16_t>(bits);
    case Primitive::Short: return static_cast<int16_t>(bits);
    case Primitive::Int: return static_cast<int32_t>(bits);
    default: return static_cast<int64_t>(bits);
  }
}

template <typename Integer>
int64_t saturated(double value) {
  using Limits = std::numeric_limits<Integer>;
  if (std::isnan(value)) return 0;
  if (value <= static_cast<double>(Limits::min())) return Limits::min();
  return value >= static_cast<double>(Limits::max()) ? Limits::max() : static_cast<Integer>(value);
}

double rounded(double value, Primitive type) { return type == Primitive::Float ? static_cast<float>(value) : value; }

// JLS 5.1.2, 5.1.3
Constant converted(const Expr& operand, Primitive to) {
  const Constant& value = *operand.constant;
  if (isReal(primitiveOf(operand.type))) {
    if (isReal(to)) return {.real = rounded(value.real, to)};
    return {wrapped(to == Primitive::Long ? saturated<int64_t>(value.real) : saturated<int32_t>(value.real), to)};
  }
  if (to == Primitive::Float) return {.real = static_cast<float>(value.integer)};
  return to == Primitive::Double ? Constant{.real = static_cast<double>(value.integer)}
                                 : Constant{wrapped(value.integer, to)};
}

// As Double.toString: the fewest digits that give the value back, but at least two.
template <typename Real>
std::string realText(Real value) {
  if (std::isnan(value)) return "NaN";
  if (std::signbit(value)) return "-" + realText(-value);
  if (std::isinf(value)) return "Infinity";
  std::array<char, 40> buffer{};
  auto print = [&](auto... format) {
    return std::string(buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value, format...).ptr);
  };
  if (value == 0 || (value >= static_cast<Real>(1e-3) && value < static_cast<Real>(1e7))) {
    std::string plain = print(std::chars_format::fixed);
    return plain.find('.') == std::string::npos ? plain + ".0" : plain;
  }
  std::string text = print(std::chars_format::scientific);
  if (text[1] != '.') text = print(std::chars_format::scientific, 1);
  size_t exponent = text.find('e');
  return fmt::format("{}E{}", text.substr(0, exponent), std::stoi(text.substr(exponent + 1)));
}

std::u16string textOf(const Expr& operand) {
  const Constant& value = *operand.constant;
  if (!operand.type->isPrimitive()) return value.text();
  switch (primitiveOf(operand.type)) {
    case Primitive::Boolean: return value.integer != 0 ? u"true" : u"false";
    case Primitive::Char: return {static_cast<char16_t>(value.integer)};
    case Primitive::Float: return toUtf16(realText(static_cast<float>(value.real)));
    case Primitive::Double: return toUtf16(realText(value.real));
    default: return toUtf16(std::to_string(value.integer));
  }
}

// Constants that double each other's length would otherwise exhaust memory. Longer ones are joined at run time.
constexpr size_t kMaxFoldedLength = 1 << 20;

const Constant* concatenated(Arena& arena, const Expr& left, const Expr& right) {
  bool extendsLeft = !left.type->isPrimitive();
  std::u16string tail = extendsLeft ? textOf(right) : textOf(left) + textOf(right);
  if (tail.size() > kMaxFoldedLength) return nullptr;
  return arena.make<Constant>(
      Constant{.prefix = extendsLeft ? left.constant : nullptr, .tail = arena.copy(std::u16string_view(tail))});
}

template <typename T>
std::optional<Constant> compared(BinaryOp op, const T& a, const T& b) {
  auto truth = [](bool holds) { return Constant{holds ? 1 : 0}; };
  switch (op) {
    case BinaryOp::Eq: return truth(a == b);
    case BinaryOp::Ne: return truth(a != b);
    case BinaryOp::Lt: return truth(a < b);
    case BinaryOp::Le: return truth(a <= b);
    case BinaryOp::Gt: return truth(a > b);
    case BinaryOp::Ge: return truth(a >= b);
    default: return std::nullopt;
  }
}

// A double has room enough that rounding its result again gives the correctly rounded float.
std::optional<Constant> computedReal(BinaryOp op, double a, double b, Primitive type) {
  // The processor gives a NaN with its sign set, where a class file has the canonical one.
  auto result = [&](double value) { return Constant{.real = std::isnan(value) ? std::nan("") : rounded(value, type)}; };
  switch (op) {
    case BinaryOp::Add: return result(a + b);
    case BinaryOp::Sub: return result(a - b);
    case BinaryOp::Mul: return result(a * b);
    case BinaryOp::Div: return result(a / b);
    case BinaryOp::Rem: return result(std::fmod(a, b));
    default: return compared(op, a, b);
  }
}

std::optional<Constant> computedInteger(BinaryOp op, int64_t a, int64_t b, Primitive type) {
  auto result = [&](uint64_t bits) { return Constant{wrapped(bits, type)}; };
  auto x = static_cast<uint64_t>(a);
  auto y = static_cast<uint64_t>(b);
  bool isLong = type == Primitive::Long;
  uint64_t distance = y & (isLong ? 63 : 31);
  if (b == 0 && (op == BinaryOp::Div || op == BinaryOp::Rem)) return std::nullopt;
  switch (op) {
    case BinaryOp::Add: return result(x + y);
    case BinaryOp::Sub: return result(x - y);
    case BinaryOp::Mul: return result(x * y);
    case BinaryOp::Div: return result(b == -1 ? 0 - x : a / b);
    case BinaryOp::Rem: return result(b == -1 ? 0 : a % b);
    case BinaryOp::Shl: return result(x << distance);
    case BinaryOp::Shr: return result(a >> distance);
    case BinaryOp::Ushr: return result((isLong ? x : static_cast<uint32_t>(x)) >> distance);
    case BinaryOp::And:
    case BinaryOp::LogicalAnd: return result(x & y);
    case BinaryOp::Or:
    case BinaryOp::LogicalOr: return result(x | y);
    case BinaryOp::Xor: return result(x ^ y);
    default: return compared(op, a, b);
  }
}

}  // namespace

const Constant* foldConversion(Arena& arena, const Expr& operand, const Type* target) {
  if (operand.constant == nullptr || operand.type == target) return operand.constant;
  if (!operand.type->isPrimitive() || !target->isPrimitive()) return nullptr;
  return arena.make<Constant>(converted(operand, primitiveOf(target)));
}

const Constant* foldUnary(Arena& arena, const Unary& unary) {
  if (unary.operand->constant == nullptr) return nullptr;
  Primitive type = primitiveOf(unary.operationType);
  Constant value = converted(*unary.operand, type);
  switch (unary.op) {
    case UnaryOp::Plus: break;
    case UnaryOp::Minus: value = {wrapped(0 - static_cast<uint64_t>(value.integer), type), -value.real}; break;
    case UnaryOp::Complement: value.integer = ~value.integer; break;
    case UnaryOp::Not: value.integer ^= 1; break;
    default: return nullptr;
  }
  return arena.make<Constant>(value);
}

const Constant* foldBinary(Arena& arena, const Binary& binary) {
  const Expr& left = *binary.left;
  const Expr& right = *binary.right;
  if (left.constant == nullptr || right.constant == nullptr) return nullptr;
  std::optional<Constant> value;
  if (binary.operationType->isPrimitive()) {
    Primitive type = primitiveOf(binary.operationType);
    Constant a = converted(left, type);
    Constant b = converted(right, type);
    value = isReal(type) ? computedReal(binary.op, a.real, b.real, type)
                         : computedInteger(binary.op, a.integer, b.integer, type);
  } else if (binary.op == BinaryOp::Add) {
    return concatenated(arena, left, right);
  } else {
    value = compared(binary.op, textOf(left), textOf(right));
  }
  return value ? arena.make<Constant>(*value) : nullptr;
}

}  // namespace tamp::lang
