// The table of which features combine, as a host and the documentation see it.
#include "embed/features.h"

#include "script.h"

namespace tamp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Pair;

std::string rowOf(const detail::FeatureRule& rule) {
  const detail::FeatureName& name = nameOf(rule.feature);
  const bool isRefused = rule.outcome == detail::FeatureRule::Outcome::Refused;
  const std::string outcome = isRefused ? "Refused" : "Switched off, as `" + std::string(name.key) + "`";
  std::string row = "|";
  for (std::string_view cell : {name.text, nameOf(rule.other).text, std::string_view(outcome), rule.reason}) {
    row.append(" ").append(cell).append(" |");
  }
  return row + '\n';
}

TEST(Features, AreDocumentedAsTheTableHasThem) {
  std::string table = "| Feature | With | Is | Because |\n| --- | --- | --- | --- |\n";
  for (const detail::FeatureRule& rule : detail::featureRules()) table += rowOf(rule);
  EXPECT_TRUE(Source::fromFile("../docs/command-line.md").text.find(table + '\n') != std::string::npos)
      << "docs/command-line.md should have this table:\n"
      << table;
}

TEST(Features, ThatAreSwitchedOffAreNamedToTheHost) {
  const std::string plain = "class Main { int value; }";
  const std::string annotated = "class Main { @Unique Main next; }";
  EXPECT_THAT(machineWith(plain)->switchedOff(), IsEmpty());
  EXPECT_THAT(machineWith(annotated)->switchedOff(), ElementsAre(Pair("permissions", HasSubstr("a host"))));
  EXPECT_THAT(machineWith(plain, {.engine = Engine::Interpreter})->switchedOff(),
              ElementsAre(Pair("solo", HasSubstr("the interpreter"))));
  EXPECT_THAT(errorOf([] { Machine().switchedOff(); }), HasSubstr("no program"));
}

}  // namespace
}  // namespace tamp
