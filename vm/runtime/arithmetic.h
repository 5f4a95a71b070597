// Java's arithmetic on values, for the interpreter and for the JIT's constant folding.
#pragma once

#include "lang/bytecode/program.h"
#include "vm/value.h"

namespace tamp::vm {

// From Add to Neg, which ignores `right`. An integer divisor must not be zero.
Value calculate(bc::Op op, bc::Kind kind, Value left, Value right);
Value convert(bc::Kind from, bc::Kind to, Value value);
Value narrow(bc::TypeId to, Value value);
bool compare(bc::Condition condition, bc::Kind kind, Value left, Value right);

}  // namespace tamp::vm
