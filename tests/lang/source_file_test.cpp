// Files as people save them, and how their errors are shown.
#include <gtest/gtest.h>

#include "lang/source/unicode.h"
#include "parsed_source.h"

namespace tamp::lang {
namespace {

constexpr std::string_view kClean = "// Grüße 😀\nString s = \"é\";\n";

std::string inUtf16(std::string_view utf8, bool isBigEndian) {
  std::string bytes;
  for (const char16_t unit : toUtf16(utf8)) {
    bytes += static_cast<char>(isBigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(isBigEndian ? unit : unit >> 8);
  }
  return bytes;
}

std::u16string stringIn(std::string_view source) {
  const ParsedSource parsed(source);
  EXPECT_EQ(parsed.errors(), Errors());
  return parsed.firstInitializer().to<Literal>().value.text();
}

TEST(Encoding, AByteOrderMarkIsDropped) { EXPECT_EQ(decodeSource("\uFEFF" + std::string(kClean)), kClean); }

TEST(Encoding, Utf16IsReadInBothOrdersWithOrWithoutAMark) {
  for (const bool isBigEndian : {false, true}) {
    EXPECT_EQ(decodeSource(inUtf16(kClean, isBigEndian)), kClean);
    EXPECT_EQ(decodeSource(inUtf16("\uFEFF" + std::string(kClean), isBigEndian)), kClean);
  }
}

TEST(Encoding, EveryLineEndBecomesANewline) { EXPECT_EQ(decodeSource("a\r\nb\rc\n\r\r\nd"), "a\nb\nc\n\n\nd"); }

TEST(Encoding, Windows1252IsReadEvenBesideUtf8) {
  EXPECT_EQ(stringIn("String s = \"\x80 caf\xE9\";"), u"€ café");
  EXPECT_EQ(stringIn("String s = \"é\"; // \x93na\xEFve\x94"), u"é");
}

TEST(Encoding, ABinaryFileGetsOneError) {
  using std::string_view_literals::operator""sv;
  EXPECT_EQ(ParsedSource("\xCA\xFE\xBA\xBE\0\0\0\x3D\0\x1D\n\0\x02\0\x03"sv).errors(), Errors{Diag::SourceNotText});
}

TEST(Encoding, PastedCharactersAreNamed) {
  EXPECT_EQ(ParsedSource("String s = “hi”;").messages().at(0).text,
            "a curly quote (U+201C) is not Java; write a straight \" in its place");
  EXPECT_EQ(ParsedSource("int\xA0x;").messages().at(0).text,
            "a no-break space (U+00A0) is not Java; write a plain space in its place");
  EXPECT_EQ(ParsedSource("String s = \"hi”;").errors(), Errors{Diag::LookalikeCharacter});
  EXPECT_EQ(stringIn("String s = \"“hi”\";"), u"“hi”");
}

TEST(UnicodeEscapes, AreTranslatedBeforeLexing) {
  EXPECT_EQ(stringIn(R"(String s = \u0022a\uuu0062\\u0063";)"), uR"(ab\u0063)");
  EXPECT_EQ(stringIn(R"(String s = "\uD83D\uDE00\uD83D";)"), u"😀\xD83D");
  EXPECT_EQ(ParsedSource(R"(// C:\users)").errors(), Errors{Diag::BadUnicodeEscape});
}

TEST(UnicodeEscapes, LeaveLinesAndColumnsAsAnEditorShowsThem) {
  const Message error = ParsedSource("// \\u000a\nint \\u0061é = #;").messages().at(0);
  EXPECT_EQ(error.line, 2);
  EXPECT_EQ(error.column, 15);
}

TEST(Render, PutsTheCaretUnderTheFaultWhateverTheTabs) {
  EXPECT_EQ(render(ParsedSource("\tint 名 = 09;").messages().at(0), false),
            "Main.java:1:10: error: '09' is not a number: with a leading 0, it would be octal\n"
            "\tint 名 = 09;\n"
            "\t         ^~\n");
}

TEST(Render, ShowsOnlyPartOfAHugeLine) {
  const std::string filler = repeated("1 + ", 1000);
  EXPECT_LT(render(ParsedSource("int x = " + filler + "#" + filler).messages().at(0), false).size(), 500);
}

TEST(Diagnostics, StopAtAHundred) {
  const std::vector<Message> messages = ParsedSource(repeated("int x = 09;\n", 130)).messages();
  ASSERT_EQ(messages.size(), 101);
  EXPECT_EQ(messages.back().text, "30 more errors are not shown");
}

}  // namespace
}  // namespace tamp::lang
