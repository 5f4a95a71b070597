#include "cli/bench/driver.h"

#include <fmt/core.h>

#include <cctype>

namespace tamp::cli::bench {
namespace {

using Member = Outline::Member;

// Library names are written in full, because the script may have classes of the same simple names.
constexpr const char* kDriver = R"({package}
final class {driver} extends tamp.BenchDriver {{
    private {owner} state;

    protected void setUp(java.lang.String[] parameters, tamp.BenchThread thread) throws java.lang.Throwable {{
{setUp}    }}

    protected void operate(tamp.BenchThread thread) throws java.lang.Throwable {{
        {operate};
    }}

    protected void tearDown(tamp.BenchThread thread) throws java.lang.Throwable {{
{tearDown}    }}

    public static void main(java.lang.String[] arguments) throws java.lang.Throwable {{
        new {driver}().run(arguments);
    }}
}}
)";

// Java lets a static member be named through a reference, even a null one.
std::string callOf(const Member& method) {
  return fmt::format("state.{}({})", method.name, method.parameters.empty() ? "" : "thread");
}

std::string callsOf(const std::vector<Member>& methods) {
  std::string calls;
  for (const Member& method : methods) calls += callOf(method) + ";\n";
  return calls;
}

std::string conversionOf(const Member& field, const std::string& text) {
  if (field.type == kStringType) return text;
  if (!field.enumConstants.empty()) return fmt::format("{}.valueOf({})", field.type, text);
  std::string name = field.type;
  name[0] = static_cast<char>(std::toupper(name[0]));
  return fmt::format("java.lang.{}.parse{}({})", name == "Int" ? "Integer" : name, name, text);
}

std::string setUpOf(const Suite& suite) {
  std::string code = suite.owner.creation.empty() ? "" : fmt::format("state = {};\n", suite.owner.creation);
  for (size_t index = 0; index < suite.parameters.size(); index++) {
    const Member& field = suite.parameters[index].field;
    code += fmt::format("state.{} = {};\n", field.name, conversionOf(field, fmt::format("parameters[{}]", index)));
  }
  return code + callsOf(suite.setups);
}

}  // namespace

Sources withDriver(const Suite& suite, const Member& benchmark) {
  const std::string& package = suite.owner.package;
  std::string operate = benchmark.type == "void" ? callOf(benchmark) : "thread.consume(" + callOf(benchmark) + ")";
  std::string text = fmt::format(
      fmt::runtime(kDriver), fmt::arg("package", package.empty() ? "" : "package " + package + ";"),
      fmt::arg("driver", kDriverClass), fmt::arg("owner", suite.owner.type), fmt::arg("setUp", setUpOf(suite)),
      fmt::arg("operate", operate), fmt::arg("tearDown", callsOf(suite.tearDowns)));

  // Its path is beside the script's, so that it adds no folder in which classes are sought.
  Sources sources = suite.sources;
  const std::string& script = sources.files.front().path;
  sources.files.push_back({fmt::format("{}{}.java", script.substr(0, script.rfind('/') + 1), kDriverClass), text});
  sources.mainClass = fmt::format("{}{}{}", package, package.empty() ? "" : ".", kDriverClass);
  // Otherwise a benchmark with locks would pay for sharing its fields with its twin's transactions.
  sources.keepsUnreached = false;
  return sources;
}

}  // namespace tamp::cli::bench
