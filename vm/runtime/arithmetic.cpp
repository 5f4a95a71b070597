#include "vm/runtime/arithmetic.h"

#include <cmath>
#include <limits>

namespace tamp::vm {
namespace {

// Calls `action` with the value as the C++ type of its kind. A reference passes as a long.
template <class Action>
auto withNumber(bc::Kind kind, Value value, Action action) {
  switch (kind) {
    case bc::Kind::Int: return action(value.as<int32_t>());
    case bc::Kind::Float: return action(value.as<float>());
    case bc::Kind::Double: return action(value.as<double>());
    default: return action(value.as<int64_t>());
  }
}

template <std::integral T>
T calculate(bc::Op op, T left, T right) {
  using enum bc::Op;
  using Bits = std::make_unsigned_t<T>;
  int distance = static_cast<int>(right) & (std::numeric_limits<Bits>::digits - 1);
  switch (op) {
    case Add: return static_cast<Bits>(left) + right;
    case Sub: return static_cast<Bits>(left) - right;
    case Mul: return static_cast<Bits>(left) * right;
    case Div: return right == -1 ? -static_cast<Bits>(left) : left / right;
    case Rem: return right == -1 ? 0 : left % right;
    case And: return left & right;
    case Or: return left | right;
    case Xor: return left ^ right;
    case Shl: return static_cast<Bits>(left) << distance;
    case Shr: return left >> distance;
    case Ushr: return static_cast<Bits>(left) >> distance;
    default: return -static_cast<Bits>(left);
  }
}

template <std::floating_point T>
T calculate(bc::Op op, T left, T right) {
  using enum bc::Op;
  switch (op) {
    case Add: return left + right;
    case Sub: return left - right;
    case Mul: return left * right;
    case Div: return left / right;
    case Rem: return std::fmod(left, right);
    default: return -left;
  }
}

// From floating point to an integer, Java saturates where C++ is undefined (JLS 5.1.3).
template <class To, class From>
Value cast(From value) {
  if constexpr (std::integral<To> && std::floating_point<From>) {
    using Limits = std::numeric_limits<To>;
    if (std::isnan(value)) return Value::of(To{0});
    if (value >= static_cast<From>(Limits::max())) return Value::of(Limits::max());
    if (value <= static_cast<From>(Limits::min())) return Value::of(Limits::min());
  }
  return Value::of(static_cast<To>(value));
}

}  // namespace

Value calculate(bc::Op op, bc::Kind kind, Value left, Value right) {
  return withNumber(kind, left, [&]<class T>(T number) { return Value::of(calculate<T>(op, number, right.as<T>())); });
}

Value convert(bc::Kind from, bc::Kind to, Value value) {
  return withNumber(from, value, [&](auto number) {
    return withNumber(to, {}, [&]<class To>(To /*ofThatType*/) { return cast<To>(number); });
  });
}

Value narrow(bc::TypeId to, Value value) {
  if (to == bc::kByte) return Value::of(value.as<int8_t>());
  return to == bc::kChar ? Value::of(value.as<uint16_t>()) : Value::of(value.as<int16_t>());
}

bool compare(bc::Condition condition, bc::Kind kind, Value left, Value right) {
  return withNumber(kind, left, [&]<class T>(T number) {
    using enum bc::Condition;
    T other = right.as<T>();
    switch (condition) {
      case Eq: return number == other;
      case Ne: return number != other;
      case Lt: return number < other;
      case Le: return number <= other;
      case Gt: return number > other;
      default: return number >= other;
    }
  });
}

}  // namespace tamp::vm
