// Every bytecode operation, once. The enum, the verifier and the printer expand from this table.
//
// The bytecode is a register machine. Each register has one type for its whole method, so `add` needs no int or double
// form. Arithmetic means what it does in Java.
#pragma once

#include <cstdint>
#include <string_view>

namespace tamp::bc {

// X(name, text, defines a register, registers read from a, b and c, meaning of the immediate, what follows it)
// clang-format off
#define TAMP_BYTECODE_OPS(X)                                                                                           \
  /* Constants. A float's or a double's immediate is its bits; that of a reference is 0, for null. */                  \
  X(Const,          "const",           Yes,   0, Bits,    Next)                                                        \
  X(ConstString,    "const_string",    Yes,   0, String,  Next)                                                        \
  X(ConstClass,     "const_class",     Yes,   0, Type,    Next)                                                        \
  X(Move,           "move",            Yes,   1, None,    Next)                                                        \
  /* Result and operands share one type, except that a shift count is always an int. */                                \
  X(Add,            "add",             Yes,   2, None,    Next)                                                        \
  X(Sub,            "sub",             Yes,   2, None,    Next)                                                        \
  X(Mul,            "mul",             Yes,   2, None,    Next)                                                        \
  X(Div,            "div",             Yes,   2, None,    Next)                                                        \
  X(Rem,            "rem",             Yes,   2, None,    Next)                                                        \
  X(And,            "and",             Yes,   2, None,    Next)                                                        \
  X(Or,             "or",              Yes,   2, None,    Next)                                                        \
  X(Xor,            "xor",             Yes,   2, None,    Next)                                                        \
  X(Shl,            "shl",             Yes,   2, None,    Next)                                                        \
  X(Shr,            "shr",             Yes,   2, None,    Next)                                                        \
  X(Ushr,           "ushr",            Yes,   2, None,    Next)                                                        \
  X(Neg,            "neg",             Yes,   1, None,    Next)                                                        \
  /* Convert casts between two different types of int, long, float and double; Narrow an int to byte, char, short. */  \
  X(Convert,        "convert",         Yes,   1, None,    Next)                                                        \
  X(Narrow,         "narrow",          Yes,   1, Type,    Next)                                                        \
  /* 1 if `a condition b`, else 0. With a NaN only Ne holds. References take Eq and Ne. */                             \
  X(Compare,        "compare",         Yes,   2, None,    Next)                                                        \
  /* Control. Branch jumps if `a condition b` equals `when`, and otherwise falls through. */                           \
  X(Jump,           "jump",            No,    0, Target,  Stop)                                                        \
  X(Branch,         "branch",          No,    2, Target,  Next)                                                        \
  X(Switch,         "switch",          No,    1, Switch,  Stop)                                                        \
  X(Return,         "return",          No,    1, None,    Stop)                                                        \
  X(ReturnVoid,     "return_void",     No,    0, None,    Stop)                                                        \
  X(Throw,          "throw",           No,    1, None,    Stop)                                                        \
  /* Objects. Every use of a reference checks it for null. New, the static accesses and a Call of a static method */   \
  /* first initialize the class that declares what they name. New runs no constructor. */                              \
  X(New,            "new",             Yes,   0, Type,    Next)                                                        \
  X(GetField,       "get_field",       Yes,   1, Field,   Next)                                                        \
  X(PutField,       "put_field",       No,    2, Field,   Next)                                                        \
  X(GetStatic,      "get_static",      Yes,   0, Field,   Next)                                                        \
  X(PutStatic,      "put_static",      No,    1, Field,   Next)                                                        \
  /* If the volatile instance field of a holds b, stores c. Yields whether it did. */                                  \
  X(CompareAndSet,  "compare_and_set", Yes,   3, Field,   Next)                                                        \
  X(NullCheck,      "null_check",      No,    1, None,    Next)                                                        \
  X(InstanceOf,     "instance_of",     Yes,   1, Type,    Next)                                                        \
  X(Cast,           "cast",            Yes,   1, Type,    Next)                                                        \
  /* Arrays: a is the array, b the index, c the value. NewArray names the array's type and takes the length. */        \
  X(NewArray,       "new_array",       Yes,   1, Type,    Next)                                                        \
  X(ArrayLength,    "array_length",    Yes,   1, None,    Next)                                                        \
  X(GetElement,     "get_element",     Yes,   2, None,    Next)                                                        \
  X(PutElement,     "put_element",     No,    3, None,    Next)                                                        \
  /* Calls take Method::argumentsOf(instruction), the receiver first. Call runs exactly the method that it names; */   \
  /* CallVirtual runs the one that the named method's `targets` give for the receiver's class. */                      \
  X(Call,           "call",            Maybe, 0, Method,  Next)                                                        \
  X(CallVirtual,    "call_virtual",    Maybe, 0, Method,  Next)                                                        \
  /* Monitors pair up in last-in, first-out order within a method, on every path, exceptions included. */              \
  X(MonitorEnter,   "monitor_enter",   No,    1, None,    Next)                                                        \
  X(MonitorExit,    "monitor_exit",    No,    1, None,    Next)                                                        \
  /* Permissions. In a transaction, the first two open a field's holder for writing, which guards the object that */   \
  /* the field holds exclusively. HandOver precedes making an object shared that was not, or is null.       */          \
  X(Claim,          "claim",           No,    1, Field,   Next)                                                        \
  X(ClaimStatic,    "claim_static",    No,    0, Field,   Next)                                                        \
  X(HandOver,       "hand_over",       No,    1, None,    Next)                                                        \
  /* Scopes: see bc::Scope. Caught opens a handler and yields the exception, as a Throwable. */                        \
  X(Try,            "try",             No,    0, Scope,   Next)                                                        \
  X(Caught,         "caught",          Yes,   0, None,    Next)                                                        \
  X(Begin,          "txn_begin",       No,    0, Scope,   Next)                                                        \
  X(Commit,         "txn_commit",      No,    0, Scope,   Next)                                                        \
  /* Undo rolls its scope back and hands exception a to the scope's target. It falls through if the scope has */       \
  /* done something irrevocable. */                                                                                    \
  X(Undo,           "txn_undo",        No,    1, Scope,   Next)                                                        \
  X(Retry,          "txn_retry",       No,    0, None,    Stop)
// clang-format on

enum class Op : uint8_t {
#define X(name, ...) name,
  TAMP_BYTECODE_OPS(X)
#undef X
};

enum class Defines : uint8_t { No, Yes, Maybe };
enum class Immediate : uint8_t { None, Bits, String, Type, Field, Method, Target, Switch, Scope };
enum class Flow : uint8_t { Next, Stop };

struct OpInfo {
  std::string_view text;
  Defines defines;
  int operandCount;
  Immediate immediate;
  Flow flow;
};

inline constexpr OpInfo kOpInfo[] = {
#define X(name, text, defines, operands, immediate, flow) \
  {text, Defines::defines, operands, Immediate::immediate, Flow::flow},
    TAMP_BYTECODE_OPS(X)
#undef X
};

constexpr const OpInfo& info(Op op) { return kOpInfo[static_cast<int>(op)]; }

enum class Condition : uint8_t { Eq, Ne, Lt, Le, Gt, Ge };

inline constexpr std::string_view kConditionNames[] = {"eq", "ne", "lt", "le", "gt", "ge"};

}  // namespace tamp::bc
