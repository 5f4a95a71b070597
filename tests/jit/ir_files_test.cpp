// Runs the files in tests/jit/ir. Each is IR, and its comments say what should happen to it:
//   ; error: TEXT     on the line that the verifier must refuse, with these words
//   ; run: PASS       in order, each followed by the verifier
//   ; count: N OP     how many such operations are left at the end
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "fixture.h"
#include "jit/ir/text.h"
#include "jit/ir/verifier.h"
#include "jit/passes/passes.h"

namespace tamp::jit {
namespace {

std::vector<std::string> filesIn(const char* folder) {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) paths.push_back(entry.path());
  std::ranges::sort(paths);
  return paths;
}

std::string contentsOf(const std::string& path) {
  std::stringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

struct Directive {
  std::string code;
  std::string argument;
};

std::vector<Directive> directives(const std::string& text, const std::string& name) {
  std::vector<Directive> found;
  std::istringstream lines(text);
  for (std::string line, mark = "; " + name + ": "; std::getline(lines, line);) {
    if (size_t at = line.find(mark); at != std::string::npos)
      found.push_back({line.substr(0, at), line.substr(at + mark.size())});
  }
  return found;
}

void checkCount(const Graph& graph, const std::string& expectation) {
  size_t wanted = 0;
  std::string name;
  std::istringstream(expectation) >> wanted >> name;
  ASSERT_NE(std::ranges::find(kOpInfo, name, &OpInfo::text), std::end(kOpInfo)) << "no such operation: " << name;
  size_t count = 0;
  graph.forEachNode([&](const Node* node) { count += info(node->op).text == name ? 1 : 0; });
  EXPECT_EQ(count, wanted) << name;
}

class IrFile : public testing::TestWithParam<std::string> {};

TEST_P(IrFile, DoesWhatItsCommentsSay) {
  std::unique_ptr<vm::Vm> vm = makeVm(kBoxProgram);
  std::string text = contentsOf(GetParam());
  Options options;
  Compilation compilation(*vm, options, parse(text, vm->image));
  std::string fault = verify(compilation.graph, vm->image).value_or("");
  for (const auto& [code, words] : directives(text, "error")) {
    std::string culprit = fault.substr(0, fault.find(": " + words));
    ASSERT_NE(culprit, fault) << "the verifier said: " << fault;
    std::istringstream line(code.substr(code.find('=') + 1));
    std::string operation;
    line >> operation;
    EXPECT_NE(culprit.find(operation), std::string::npos) << "it blamed " << culprit;
    return;
  }
  ASSERT_EQ(fault, "");
  for (const Directive& run : directives(text, "run")) {
    std::ranges::find(passes(), run.argument, &Pass::name)->run(compilation);
    ASSERT_EQ(verify(compilation.graph, vm->image), std::nullopt);
  }
  ASSERT_FALSE(directives(text, "count").empty());
  for (const Directive& count : directives(text, "count")) checkCount(compilation.graph, count.argument);
}

INSTANTIATE_TEST_SUITE_P(Files, IrFile, testing::ValuesIn(filesIn("jit/ir")),
                         [](const auto& each) { return std::filesystem::path(each.param).stem().string(); });

// The parser numbers things afresh and keeps no lines, so it takes one trip for the text to settle.
TEST(IrText, WhatIsPrintedParsesBackAfterEveryPass) {
  std::unique_ptr<vm::Vm> vm = makeVm(contentsOf("cases/java-core/switch_dense_sparse_string.java") + kBoxProgram);
  Options options;
  for (const vm::Method& method : vm->image.methods()) {
    if (method.owner->declaration->isLibrary) continue;
    Compilation compilation(*vm, options, method, Mode::Plain);
    runPasses(compilation, [&](const Pass& /*pass*/) {
      std::unique_ptr<Graph> parsed = parse(print(compilation.graph, vm->image), vm->image);
      EXPECT_EQ(parsed->size(), compilation.graph.size());
      std::string text = print(*parsed, vm->image);
      EXPECT_EQ(print(*parse(text, vm->image), vm->image), text);
      EXPECT_EQ(verify(*parsed, vm->image), std::nullopt);
    });
  }
}

TEST(IrText, AMistakeIsReportedWithItsLine) {
  std::unique_ptr<vm::Vm> vm = makeVm(kBoxProgram);
  try {
    parse("method {Box.use(Box, Box, int[], int)} plain\nb0:\n  v1: int = load {Box.missing} v0\n", vm->image);
    FAIL();
  } catch (const ParseError& error) {
    EXPECT_STREQ(error.what(), "line 3: the program has no 'Box.missing'");
  }
}

}  // namespace
}  // namespace tamp::jit
