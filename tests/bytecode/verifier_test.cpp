#include "lang/bytecode/verifier.h"

#include <gtest/gtest.h>

#include "sample_program.h"

namespace tamp::bc {
namespace {

class Verifier : public testing::Test, protected SampleProgram {
 protected:
  // The instructions are followed by `return n`.
  void setCode(std::vector<Instruction> code) {
    method().code = std::move(code);
    method().code.push_back({.op = Op::Return, .a = kN});
  }

  void expectAccepted() { EXPECT_EQ(verify(program), std::nullopt); }

  void expectRefused(const std::string& reason) {
    const std::string fault = verify(program).value_or("accepted");
    EXPECT_NE(fault.find(reason), std::string::npos) << fault;
  }
};

TEST_F(Verifier, NamesTheMethodAndTheInstruction) {
  setCode({{.op = Op::Move, .result = kLongTemp, .a = kN, .line = 7}});
  EXPECT_EQ(verify(program), "Node.tested(int, Node), line 7, at 0 `r3 = move n.0`: int is not assignable to long");
}

TEST_F(Verifier, RefusesIdsOutOfRange) {
  setCode({{.op = Op::Move, .result = kIntTemp, .a = 99}});
  expectRefused("no such register");
  setCode({{.op = Op::GetStatic, .result = kIntTemp, .immediate = 99}});
  expectRefused("out of range");
  setCode({{.op = Op::Jump, .immediate = 99}});
  expectRefused("out of range");
  setCode({{.op = Op::Call, .a = 0, .b = 1, .immediate = kLength}});
  expectRefused("out of range");
}

TEST_F(Verifier, AllowsWideningOfAReferenceButNotNarrowing) {
  const Instruction widen{.op = Op::Move, .result = kObjectTemp, .a = kNodeRef};
  setCode({widen, {.op = Op::Cast, .result = kNodeRef, .a = kObjectTemp, .immediate = kNode}});
  expectAccepted();
  setCode({widen, {.op = Op::Move, .result = kNodeRef, .a = kObjectTemp}});
  expectRefused("java.lang.Object is not assignable to Node");
}

TEST_F(Verifier, RefusesAForgedReference) {
  setCode({{.op = Op::Const, .result = kObjectTemp, .immediate = 8}});
  expectRefused("the only constant reference is null");
}

TEST_F(Verifier, RefusesMixedArithmetic) {
  const Instruction widen{.op = Op::Convert, .result = kLongTemp, .a = kN};
  setCode({widen, {.op = Op::Shl, .result = kLongTemp, .a = kLongTemp, .b = kN}});
  expectAccepted();
  setCode({widen, {.op = Op::Add, .result = kLongTemp, .a = kLongTemp, .b = kN}});
  expectRefused("int is not assignable to long");
}

TEST_F(Verifier, RefusesAnOrderOnReferences) {
  setCode({{.op = Op::Compare, .condition = Condition::Lt, .result = kIntTemp, .a = kNodeRef, .b = kNodeRef}});
  expectRefused("references have no order");
}

TEST_F(Verifier, RefusesTheWrongKindOfFieldAccess) {
  setCode({{.op = Op::GetStatic, .result = kNodeRef, .immediate = kNext}});
  expectRefused("the field is not static");
  setCode({{.op = Op::CompareAndSet, .result = kN, .a = kNodeRef, .b = kNodeRef, .c = kNodeRef, .immediate = kNext}});
  expectRefused("the field is not volatile");
}

TEST_F(Verifier, RefusesAnElementOfTheWrongType) {
  setCode({{.op = Op::NewArray, .result = kStrings, .a = kN, .immediate = kStringArray},
           {.op = Op::PutElement, .a = kStrings, .b = kN, .c = kNodeRef}});
  expectRefused("Node is not assignable to java.lang.String");
}

TEST_F(Verifier, RefusesAReceiverOfTheWrongClass) {
  method().arguments = {kNodeRef};
  setCode({{.op = Op::CallVirtual, .a = 0, .b = 1, .immediate = kLength}});
  expectRefused("Node is not assignable to java.lang.String");
}

TEST_F(Verifier, RefusesATargetThatDoesNotTakeItsReceiver) {
  program.methods[kLength].targets = {{kString, kLength}};
  expectAccepted();
  program.methods[kLength].targets = {{kNode, kLength}};
  expectRefused("a target does not take its receiver");
}

TEST_F(Verifier, RefusesFallingOffTheEnd) {
  method().code = {{.op = Op::Const, .result = kIntTemp}};
  expectRefused("control falls off the end");
}

TEST_F(Verifier, RefusesAReadThatOnePathLeavesUnassigned) {
  const Instruction skip{.op = Op::Branch, .a = kN, .b = kN, .immediate = 2};
  const Instruction assign{.op = Op::Const, .result = kIntTemp};
  const Instruction read{.op = Op::Move, .result = kN, .a = kIntTemp};
  setCode({assign, skip, read});
  expectAccepted();
  setCode({skip, assign, read});
  expectRefused("read before it is assigned");
}

TEST_F(Verifier, AHandlerCannotRelyOnWhatItsScopeAssigns) {
  makeTransaction();
  method().code[2] = {.op = Op::Const, .result = kIntTemp, .scope = 1};
  method().code[4] = {.op = Op::Return, .a = kIntTemp};
  expectAccepted();
  method().code[7] = {.op = Op::Return, .a = kIntTemp};
  expectRefused("read before it is assigned");
}

TEST_F(Verifier, RefusesLeavingATransactionWithoutACommit) {
  makeTransaction();
  method().code[2] = {.op = Op::Jump, .scope = 1, .immediate = 3};
  expectAccepted();
  method().code[2] = {.op = Op::Jump, .scope = 1, .immediate = 4};
  expectRefused("leaves a transaction");
  method().code[2] = {.op = Op::Return, .a = kN, .scope = 1};
  expectRefused("a return leaves a transaction open");
}

TEST_F(Verifier, RefusesAJumpIntoAScopeOrAHandler) {
  makeTransaction();
  method().code[4] = {.op = Op::Jump, .immediate = 2};
  expectRefused("control enters a scope");
  makeTransaction();
  method().code[2] = {.op = Op::Jump, .scope = 1, .immediate = 5};
  expectRefused("only an exception may reach a handler");
}

TEST_F(Verifier, AnUndoLiesDirectlyInAnUndoableScope) {
  makeUndoableTransaction();
  expectAccepted();
  method().code[3] = {.op = Op::Undo, .a = kThrown, .scope = 2, .immediate = 1};
  expectRefused("an undo must lie directly in its undoable scope");
  makeTransaction();
  method().code[6] = {.op = Op::Undo, .a = kThrown, .scope = 0, .immediate = 0};
  expectRefused("an undo must lie directly in its undoable scope");
}

TEST_F(Verifier, AnUndoTakesAnException) {
  makeUndoableTransaction();
  method().code[7].a = kNodeRef;
  expectRefused("Node is not assignable to java.lang.Throwable");
}

TEST_F(Verifier, AnUndoableScopeHasAHandlerAndAnEnclosingTransaction) {
  makeUndoableTransaction();
  method().scopes[1].target = 11;
  expectRefused("handlers, and only they, open with `caught`");
  makeTransaction();
  method().scopes[0].isUndoable = true;
  expectRefused("only a transaction within another can be undoable");
}

TEST_F(Verifier, AnUndoForgetsWhatItsScopeAssigned) {
  makeUndoableTransaction();
  method().code[3] = {.op = Op::Const, .result = kIntTemp, .scope = 2};
  method().code[12].a = kIntTemp;
  expectRefused("read before it is assigned");
}

TEST_F(Verifier, ArraysOfReferencesAloneAreCovariant) {
  EXPECT_TRUE(isAssignable(program, kStringArray, kObjectArray));
  EXPECT_TRUE(isAssignable(program, kIntArray, kObject));
  EXPECT_FALSE(isAssignable(program, kObjectArray, kStringArray));
  EXPECT_FALSE(isAssignable(program, kIntArray, kObjectArray));
}

}  // namespace
}  // namespace tamp::bc
