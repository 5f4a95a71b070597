#include <gtest/gtest.h>

#include <limits>

#include "parsed_source.h"

namespace tamp::lang {
namespace {

Errors errorsIn(const std::string& expression) { return ParsedSource("Object x = " + expression + ";").errors(); }

Constant valueOf(const std::string& literal) {
  const ParsedSource parsed("Object x = " + literal + ";");
  EXPECT_EQ(parsed.errors(), Errors()) << literal;
  const Constant& value = parsed.firstInitializer().to<Literal>().value;
  return {.integer = value.integer, .real = value.real};
}

NodeKind kindOfExpression(const std::string& expression) {
  const ParsedSource parsed("Object x = " + expression + ";");
  EXPECT_EQ(parsed.errors(), Errors()) << expression;
  return parsed.firstInitializer().kind;
}

NodeKind kindOfStatement(const std::string& statement) {
  const ParsedSource parsed("void f() { " + statement + " }");
  EXPECT_EQ(parsed.errors(), Errors()) << statement;
  return parsed.firstStatement().kind;
}

TEST(Literals, IntegersInEveryRadix) {
  EXPECT_EQ(valueOf("0xFFFF_FFFF").integer, -1);
  EXPECT_EQ(valueOf("0xFFFF_FFFFL").integer, 0xFFFFFFFF);
  EXPECT_EQ(valueOf("0_17").integer, 15);
  EXPECT_EQ(valueOf("0b1__01").integer, 5);
  EXPECT_EQ(valueOf("'\\377'").integer, 255);
}

TEST(Literals, TheLeastIntegersNeedTheirSign) {
  EXPECT_EQ(valueOf("-2147483648").integer, std::numeric_limits<int32_t>::min());
  EXPECT_EQ(valueOf("-9223372036854775808L").integer, std::numeric_limits<int64_t>::min());
  for (const char* tooLarge : {"2147483648", "-(2147483648)", "1 - 2147483648", "0x1FFFFFFFF"}) {
    EXPECT_EQ(errorsIn(tooLarge), Errors{Diag::IntTooLarge}) << tooLarge;
  }
  EXPECT_EQ(errorsIn("9223372036854775808L"), Errors{Diag::LongTooLarge});
}

TEST(Literals, RealsToTheEdgesOfTheirRange) {
  EXPECT_EQ(valueOf("4.9e-324").real, std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(valueOf("0x0.0000000000001P-1022").real, std::numeric_limits<double>::denorm_min());
  EXPECT_EQ(valueOf("1.4e-45f").real, std::numeric_limits<float>::denorm_min());
  EXPECT_EQ(valueOf("0x1.fffffeP+127f").real, std::numeric_limits<float>::max());
  EXPECT_EQ(valueOf("09.").real, 9);
  EXPECT_EQ(valueOf("0e-999").real, 0);
  for (const char* beyond : {"1e309", "1e-400", "3.5e38f", "1e-46f"}) {
    EXPECT_EQ(errorsIn(beyond), Errors{Diag::RealOutOfRange}) << beyond;
  }
}

TEST(Literals, MalformedNumbers) {
  for (const char* malformed : {"1_", "0x", "0x_1", "0b2", "1._5", "1e", "0x1.8", "12abc", "1.5L"}) {
    EXPECT_EQ(errorsIn(malformed), Errors{Diag::MalformedNumber}) << malformed;
  }
}

TEST(Parser, TellsApartWhatStartsAlike) {
  EXPECT_EQ(kindOfExpression("(a) - b"), NodeKind::Binary);
  EXPECT_EQ(kindOfExpression("(int) - b"), NodeKind::Cast);
  EXPECT_EQ(kindOfExpression("(A & B<C>) () -> d"), NodeKind::Cast);
  EXPECT_EQ(kindOfExpression("(a & b) > c"), NodeKind::Binary);
  EXPECT_EQ(kindOfExpression("(a) -> b"), NodeKind::Lambda);
  EXPECT_EQ(kindOfExpression("(a < b) ? c : d -> e"), NodeKind::Conditional);
  EXPECT_EQ(kindOfExpression("f(a < b, c > d)"), NodeKind::Call);
  EXPECT_EQ(kindOfExpression("Map<K, List<V>>::get"), NodeKind::MethodReference);
  EXPECT_EQ(kindOfExpression("a.B[][].class"), NodeKind::ClassLiteral);
  EXPECT_EQ(kindOfStatement("A<B<C<D>>> e = f;"), NodeKind::LocalVariables);
}

TEST(Parser, OnlyTheArrowAfterACaseLabelOpensNoLambda) {
  EXPECT_EQ(kindOfStatement("switch (a) { case b ? c : (d) -> f(e -> e); }"), NodeKind::SwitchStmt);
  EXPECT_EQ(kindOfStatement("switch (a) { case b ? c : d: f(e -> e); }"), NodeKind::SwitchStmt);
}

TEST(Parser, TransactionWordsAreKeywordsOnlyInTheirPlaces) {
  for (const char* atomic : {"atomic {}", "atomic (a) {}", "when (f(a)) {} orelse {}", "tryatomic {}"}) {
    EXPECT_EQ(kindOfStatement(atomic), NodeKind::Atomic);
  }
  for (const char* plain : {"atomic(a);", "when(a).b();", "retry();", "retry++;", "orelse = 1;"}) {
    EXPECT_EQ(kindOfStatement(plain), NodeKind::ExprStmt);
  }
  EXPECT_EQ(kindOfStatement("retry;"), NodeKind::Retry);
  EXPECT_EQ(kindOfStatement("atomic when;"), NodeKind::LocalVariables);
  EXPECT_EQ(ParsedSource("atomic <T> T f() {}").firstMember().modifiers.flags, kAtomic);
  EXPECT_EQ(ParsedSource("atomic f() {}").firstMember().modifiers.flags, 0);
}

TEST(Parser, OrCatchIsAKeywordOnlyBeforeAParameterAndABlock) {
  for (const char* atomic : {"atomic {} orcatch (A | B e) {} orcatch (final C e) {}", "tryatomic {} orcatch (A e) {}",
                             "when (a) {} orelse {} orcatch (A e) {}"}) {
    EXPECT_EQ(kindOfStatement(atomic), NodeKind::Atomic);
  }
  EXPECT_EQ(kindOfStatement("orcatch orcatch;"), NodeKind::LocalVariables);
  EXPECT_TRUE(ParsedSource("void f() { atomic {} orcatch(a); atomic {} orcatch = 1; }").errorLines().empty());
}

TEST(Recovery, ReportsAMisplacedClauseOnce) {
  const ParsedSource parsed(R"(void f() {
    orcatch (A e) {} orcatch (B e) {}
    atomic {} orcatch (A e) {} orelse {} orcatch (B e) {}
    g();
  })");
  EXPECT_EQ(parsed.errorLines(), (std::vector{2, 3}));
}

TEST(Recovery, ReportsEachBrokenStatementOnce) {
  const ParsedSource parsed(R"(class A {
    void f() {
      int a = 1
      g(a, );
      for (int i = 0 i < 3; i++) { g(i); }
      if (a > ) { g(); } else { g(); }
      String s = "open;
      g();
    }
    int (broken) { return 1; }
    void h() { int[] b = {1 2}; }
  })");
  EXPECT_EQ(parsed.errorLines(), (std::vector{3, 4, 5, 6, 7, 10, 11}));
}

TEST(Recovery, AMissingBraceIsOneError) {
  EXPECT_EQ(ParsedSource("class A {\n void f() {\n if (a) {\n }\n void g() {}\n int h() {}\n}").errors(),
            Errors{Diag::MethodInMethod});
  EXPECT_EQ(ParsedSource("class A {\n void f() {\n if (a) {\n}").errors(), Errors{Diag::UnclosedBrace});
}

TEST(Recovery, NothingAfterAMissingOpeningBraceIsTrusted) {
  EXPECT_EQ(ParsedSource("void f() {\n try\n g();\n } finally {\n }\n int a;\n return;\n}").errorLines(),
            std::vector{2});
}

TEST(Recovery, AnExtraBraceIsOneError) {
  EXPECT_EQ(ParsedSource("class A {\n void f() { }\n g.h();\n if (a) {}\n return;\n }\n void g() {}\n}").errors(),
            Errors{Diag::StatementOutsideMethod});
  EXPECT_EQ(ParsedSource("class A {\n}\n}\n}").errors(), Errors{Diag::UnmatchedBrace});
}

TEST(Limits, Nesting) {
  const auto nested = [](std::string_view open, std::string_view close, int depth) {
    return repeated(open, depth) + "a" + repeated(close, depth);
  };
  const std::pair<const char*, const char*> brackets[] = {
      {"(", ")"}, {"{", "}"}, {"f(", ")"}, {"a -> ", ""}, {"!", ""}};
  for (const auto& [open, close] : brackets) {
    EXPECT_EQ(errorsIn(nested(open, close, kMaxNesting - 1)), Errors()) << open;
    EXPECT_EQ(errorsIn(nested(open, close, kMaxNesting)), Errors{Diag::NestedTooDeeply}) << open;
  }
  EXPECT_EQ(ParsedSource(nested("A<", ">", kMaxNesting) + " x;").errors(), Errors());
  EXPECT_EQ(ParsedSource(nested("A<", ">", 100 * kMaxNesting) + " x;").errors(), Errors{Diag::NestedTooDeeply});
  EXPECT_EQ(ParsedSource("void f() " + repeated("{", 100 * kMaxNesting)).errors(), Errors{Diag::NestedTooDeeply});
}

TEST(Limits, Chains) {
  for (const char* link : {" + a", ".f()", " = a", " ? a : a", "[0]"}) {
    EXPECT_EQ(errorsIn("a" + repeated(link, kMaxTreeDepth - 10)), Errors()) << link;
    EXPECT_EQ(errorsIn("a" + repeated(link, kMaxTreeDepth)), Errors{Diag::ChainTooLong}) << link;
  }
  const auto branches = [](int count) { return "void f() {" + repeated("if (a) {} else ", count) + "; }"; };
  EXPECT_EQ(ParsedSource(branches(kMaxTreeDepth - 10)).errors(), Errors());
  EXPECT_EQ(ParsedSource(branches(kMaxTreeDepth)).errors(), Errors{Diag::ChainTooLong});
}

TEST(Limits, ChainsWithinChainsAddUp) {
  const std::string half = repeated(" + a", kMaxTreeDepth / 2);
  EXPECT_EQ(errorsIn("f(a" + half + ", a" + half + ")"), Errors());
  EXPECT_EQ(errorsIn("(a" + half + ")" + half), Errors{Diag::ChainTooLong});
}

TEST(Limits, ArrayDimensions) {
  EXPECT_EQ(ParsedSource("int" + repeated("[]", kMaxArrayDimensions) + " x;").errors(), Errors());
  EXPECT_EQ(ParsedSource("int" + repeated("[]", kMaxArrayDimensions) + " x[];").errors(),
            Errors{Diag::TooManyDimensions});
}

TEST(Limits, FileSize) {
  std::string source = "//" + std::string(kMaxSourceBytes - 2, ' ');
  EXPECT_EQ(ParsedSource(source).errors(), Errors());
  EXPECT_EQ(ParsedSource(source + ' ').errors(), Errors{Diag::SourceTooLarge});
}

}  // namespace
}  // namespace tamp::lang
