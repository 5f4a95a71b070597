// What goes into a program, and the shape of its code. A library of a few lines keeps both easy to see.
#include <gtest/gtest.h>

#include <algorithm>

#include "lang/bytecode/printer.h"
#include "lang/compiler.h"
#include "parsed_source.h"

namespace tamp::lang {
namespace {

constexpr LibraryFile kLibrary[] = {
    {"java/io/Serializable.java", "package java.io; public interface Serializable {}"},
    {"java/lang/Class.java", "package java.lang; public final class Class<T> {}"},
    {"java/lang/Cloneable.java", "package java.lang; public interface Cloneable {}"},
    {"java/lang/Error.java", "package java.lang; public class Error extends Throwable {}"},
    {"java/lang/Exception.java", "package java.lang; public class Exception extends Throwable {}"},
    {"java/lang/Object.java", "package java.lang; public class Object {}"},
    {"java/lang/RuntimeException.java", "package java.lang; public class RuntimeException extends Exception {}"},
    {"java/lang/Shape.java", R"(package java.lang;
      public abstract class Shape {
        public static final int SIDES = 4;
        static int made = 1;
        public abstract int area();
        public static int neverChecked() { return "}" + not java; }
        public static int unassigned() { int n; return n; }
        public static class Square extends Shape { public int area() { return 1; } }
        public static class Circle extends Shape { public int area() { return 3; } }
      })"},
    {"java/lang/String.java", "package java.lang; public final class String {}"},
    {"java/lang/Throwable.java", "package java.lang; public class Throwable {}"},
};

class Lowering : public testing::Test {
 protected:
  std::vector<Message> errorsIn(const std::string& members) {
    result_ = compile({.sources = {{"Main.java", "class Main { " + members + " }"}},
                       .searchesBesideSources = false,
                       .library = kLibrary,
                       .needsMain = false});
    return result_.errors;
  }

  void lower(const std::string& members) {
    for (const Message& error : errorsIn(members)) ADD_FAILURE() << render(error, false);
  }

  // Null unless the program has code for it.
  const bc::Method* find(std::string_view signature) const {
    const bc::Program& program = result_.program.value();
    for (bc::MethodId id = 0; id < std::ssize(program.methods); ++id) {
      if (bc::signature(program, id) == signature && !program.methods[id].code.empty()) return &program.methods[id];
    }
    return nullptr;
  }

  std::string operationsOf(std::string_view signature) const {
    std::string text;
    for (const bc::Instruction& instruction : find(signature)->code) text.append(bc::info(instruction.op).text) += ' ';
    return text;
  }

 private:
  CompileResult result_;
};

TEST_F(Lowering, AVirtualCallReachesOnlyInstantiatedClasses) {
  lower("int f(Shape shape) { return shape.area(); } Shape g() { return new Shape.Square(); }");
  EXPECT_NE(find("java.lang.Shape$Square.area()"), nullptr);
  EXPECT_EQ(find("java.lang.Shape$Circle.area()"), nullptr);
}

TEST_F(Lowering, AnInstanceAloneReachesInitializersButNoMethods) {
  lower("Shape g() { return new Shape.Square(); }");
  EXPECT_NE(find("java.lang.Shape.<clinit>()"), nullptr);
  EXPECT_EQ(find("java.lang.Shape$Square.area()"), nullptr);
}

TEST_F(Lowering, AConstantInitializesNothing) {
  lower("static final int TWICE = 2 * Shape.SIDES; int f() { return TWICE; }");
  EXPECT_EQ(find("java.lang.Shape.<clinit>()"), nullptr);
  EXPECT_EQ(find("Main.<clinit>()"), nullptr);
  EXPECT_EQ(operationsOf("Main.f()"), "const return ");
}

TEST_F(Lowering, LibraryCodeIsCheckedWhenItIsReached) {
  EXPECT_TRUE(errorsIn("int f() { if (false) return Shape.neverChecked(); return 0; }").empty());
  EXPECT_EQ(errorsIn("int f() { return Shape.neverChecked(); }").at(0).line, 6);
  EXPECT_EQ(errorsIn("int f() { return Shape.unassigned(); }").at(0).line, 7);
}

TEST_F(Lowering, AVariableIsCopiedOnlyIfALaterOperandAssignsIt) {
  lower("void f(int a, int b) { a = a + (b = a); } void g(int a, int b) { a = a + (a = b); }");
  EXPECT_EQ(operationsOf("Main.f(int, int)"), "move add return_void ");
  EXPECT_EQ(operationsOf("Main.g(int, int)"), "move move add return_void ");
}

TEST_F(Lowering, AGenericResultIsCastOnlyWhereItsTypeIsNeeded) {
  lower("<T> T id(T t) { return t; } Object f(String s) { return id(s); } String g(String s) { return id(s); }");
  EXPECT_EQ(operationsOf("Main.f(java.lang.String)"), "call_virtual return ");
  EXPECT_EQ(operationsOf("Main.g(java.lang.String)"), "call_virtual cast return ");
}

TEST_F(Lowering, AnAtomicMethodCommitsAfterItsResultAndOnAnException) {
  lower("int n; atomic int f() { return n; }");
  EXPECT_EQ(operationsOf("Main.f()"), "txn_begin try get_field txn_commit return caught txn_commit throw ");
}

TEST_F(Lowering, AnAlternativeStartsInsideTheOuterTransactionEvenIfItIsEmpty) {
  lower("void f() { atomic { retry; } orelse { } }");
  const bc::Method& method = *find("Main.f()");
  const bc::Scope& first = method.scopes.at(2);
  EXPECT_EQ(first.kind, bc::Scope::Kind::Atomic);
  EXPECT_EQ(method.code.at(first.target).scope, first.parent);
}

TEST_F(Lowering, AnUndoThatFallsThroughCommitsAndRethrows) {
  lower("void f() { atomic { retry; } orcatch (Throwable t) { } }");
  EXPECT_EQ(operationsOf("Main.f()"),
            "txn_begin try txn_begin try txn_retry caught txn_undo txn_commit throw caught "
            "move txn_commit jump caught txn_commit throw return_void ");
}

TEST_F(Lowering, OneUndoableScopeHoldsAllTheAlternatives) {
  lower("void f() { atomic { retry; } orelse { } orcatch (Error e) { } orcatch (RuntimeException e) { } }");
  const std::vector<bc::Scope>& scopes = find("Main.f()")->scopes;
  EXPECT_EQ(std::ranges::count(scopes, true, &bc::Scope::isUndoable), 1);
  EXPECT_TRUE(scopes.at(2).isUndoable);
  const bc::Scope& firstAlternative = scopes.at(4);
  EXPECT_EQ(firstAlternative.kind, bc::Scope::Kind::Atomic);
  EXPECT_EQ(scopes.at(firstAlternative.parent).parent, 2);
}

TEST_F(Lowering, RegistersDoNotGrowWithAMethod) {
  lower("int f(int x) { " + repeated("for (int i = 0; i < x; i++) x += i * 2;", 1000) + " return x" +
        repeated(" + x", 5000) + "; } int[] g() { return new int[] {" + repeated("1,", 20000) + "}; }");
  EXPECT_LE(find("Main.f(int)")->registers.size(), 8);
  EXPECT_LE(find("Main.g()")->registers.size(), 8);
}

TEST_F(Lowering, RefusesFinallyClausesThatMultiplyWithoutEnd) {
  const auto nested = [](int depth) {
    return "void f(int x) { " + repeated("try { x++; } finally {", depth) + repeated("}", depth + 1);
  };
  EXPECT_TRUE(errorsIn(nested(10)).empty());
  EXPECT_TRUE(errorsIn(nested(60)).at(0).text.starts_with("this method needs more than"));
}

}  // namespace
}  // namespace tamp::lang
