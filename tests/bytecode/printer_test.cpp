#include "lang/bytecode/printer.h"

#include <gtest/gtest.h>

#include <bit>

#include "sample_program.h"

namespace tamp::bc {
namespace {

class Printer : public testing::Test, protected SampleProgram {
 protected:
  std::string show(const Instruction& instruction) {
    method().code = {instruction};
    return print(program, kTested, 0);
  }
};

TEST_F(Printer, SpellsTypesAndSignaturesAsSourceDoes) {
  EXPECT_EQ(typeName(program, kStringArray), "java.lang.String[]");
  EXPECT_EQ(signature(program, kTested), "Node.tested(int, Node)");
  EXPECT_EQ(signature(program, kLength), "java.lang.String.length()");
}

TEST_F(Printer, ShowsAConstantByItsRegistersType) {
  EXPECT_EQ(show({.op = Op::Const, .result = kLongTemp, .immediate = -1}), "r3 = const -1L");
  EXPECT_EQ(show({.op = Op::Const, .result = kNodeRef}), "node.1 = const null");
  method().registers[kLongTemp].type = kDouble;
  EXPECT_EQ(show({.op = Op::Const, .result = kLongTemp, .immediate = std::bit_cast<int64_t>(2.5)}), "r3 = const 2.5D");
}

TEST_F(Printer, EscapesStrings) {
  program.strings = {u"\"\u00e9\n"};
  EXPECT_EQ(show({.op = Op::ConstString, .result = kObjectTemp}), R"(r4 = const_string "\"\u00e9\n")");
}

TEST_F(Printer, IndentsScopes) {
  makeTransaction();
  EXPECT_TRUE(print(program, kTested)
                  .ends_with("    0  txn_begin s0\n"
                             "    1    try s1, catch -> 5\n"
                             "    2      put_static n.0, Node.count\n"
                             "    3    txn_commit s0\n"
                             "    4  return n.0\n"
                             "    5    r5 = caught\n"
                             "    6    txn_commit s0\n"
                             "    7  throw r5\n"));
}

TEST_F(Printer, TellsAnUndoableScopeFromAnAlternative) {
  makeUndoableTransaction();
  EXPECT_EQ(print(program, kTested, 1), "txn_begin s1, orcatch -> 10");
  EXPECT_EQ(print(program, kTested, 7), "txn_undo r5, s1");
}

}  // namespace
}  // namespace tamp::bc
