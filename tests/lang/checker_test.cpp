// What the checker's messages say, how it finds other files, and how little of the library it looks at.
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "lang/compiler.h"
#include "lang/semantics/failures.h"

namespace tamp::lang {
namespace {

namespace fs = std::filesystem;

class CheckerTest : public testing::Test {
 protected:
  CheckerTest() {
    const fs::path root = fs::path("..") / "lib";
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
      if (entry.path().extension() != ".java") continue;
      std::ostringstream text;
      text << std::ifstream(entry.path()).rdbuf();
      library[entry.path().lexically_relative(root).string()] = text.str();
    }
  }
  ~CheckerTest() override { fs::remove_all(folder); }

  std::string write(const std::string& path, const std::string& text) const {
    fs::create_directories((folder / path).parent_path());
    std::ofstream(folder / path) << text;
    return folder / path;
  }

  CompileResult compileFile(const std::string& path, const std::string& text) {
    std::vector<LibraryFile> files;
    files.reserve(library.size());
    for (const auto& [name, contents] : library) files.push_back({name, contents});
    request.sources = {{write(path, text), text}};
    request.library = files;
    return compile(request);
  }

  // All the messages, a line each.
  std::string errorsIn(const std::string& text) {
    std::string all;
    for (const Message& message : compileFile("Main.java", text).errors)
      all += (all.empty() ? "" : "\n") + message.text;
    return all;
  }

  std::string errorsInBody(const std::string& body) { return errorsIn("class Main { void run() { " + body + " } }"); }

  static bool hasClass(const CompileResult& result, std::string_view name) {
    return result.program && std::ranges::count(result.program->types, name, &bc::Type::name) == 1;
  }

  std::map<std::string, std::string> library;
  CompileRequest request{.needsMain = false};
  fs::path folder = fs::temp_directory_path() / fmt::format("tamp-checker-test-{}", getpid());
};

TEST_F(CheckerTest, AcceptsTheWholeLibrary) {
  request.checksWholeLibrary = true;
  EXPECT_EQ(errorsIn(""), "");
}

TEST_F(CheckerTest, ChecksOnlyTheLibraryBodiesThatAreReached) {
  library["java/lang/Faulty.java"] = R"(package java.lang;
      public class Faulty { public static void sound() {} public static int wrong() { return true; } })";
  EXPECT_EQ(errorsInBody("Faulty.sound();"), "");
  EXPECT_EQ(errorsInBody("Faulty.wrong();"), "incompatible types: expected int, found boolean");
}

TEST_F(CheckerTest, SuggestsNames) {
  EXPECT_EQ(errorsInBody("int count = 0; cuont++;"), "cannot find variable 'cuont'; did you mean 'count'?");
  EXPECT_EQ(errorsInBody("string s;"), "cannot find class 'string'; did you mean 'String'?");
  EXPECT_EQ(errorsInBody("rnu();"), "cannot find method 'rnu'; did you mean 'run'?");
  EXPECT_EQ(errorsInBody("Supplier<String> s;"),
            "cannot find class 'Supplier'; add 'import java.util.function.Supplier;'");
  EXPECT_EQ(errorsInBody("int n = \"\".length;"), "String has no field 'length'; did you mean 'length()'?");
}

TEST_F(CheckerTest, SaysWhatIsNotInTheLibrary) {
  EXPECT_EQ(errorsIn("import javax.swing.JFrame; class Main { JFrame frame = new JFrame(); }"),
            "class javax.swing.JFrame is not in Tamp's library");
  EXPECT_EQ(errorsInBody("\"\".resolveConstantDesc(null);"),
            "String has no method 'resolveConstantDesc'; if the JDK has it, it is not in Tamp's library");
}

TEST_F(CheckerTest, SaysWhatIsLeftOut) {
  for (const char* member : {"ClassLoader loader;", "Object out = new java.io.ObjectOutputStream(null);",
                             "void f() { System.loadLibrary(\"m\"); }", "protected void finalize() {}",
                             "Object all = Main.class.getDeclaredFields();"}) {
    EXPECT_TRUE(errorsIn(fmt::format("class Main {{ {} }}", member)).ends_with("are left out of Tamp")) << member;
  }
}

TEST_F(CheckerTest, ReportsEachMistakeOnce) {
  EXPECT_EQ(errorsIn(R"(class Main {
              static <T> T id(T value) { return value; }
              void run() {
                int a = id(first).size() + 1;
                var b = second;
                b.call(x -> x.anything());
                String c = a;
              } })"),
            "cannot find variable 'first'\ncannot find variable 'second'\n"
            "incompatible types: expected String, found int");
}

TEST_F(CheckerTest, LetsAProgramShadowPackageTamp) {
  EXPECT_EQ(errorsInBody("Stm.inTransaction();"), "");
  write("mine/Stm.java", "package mine; public class Stm { public static int own; }");
  EXPECT_EQ(errorsIn("import mine.*; class Main { int n = Stm.own; }"), "");
}

TEST_F(CheckerTest, FindsClassesByPackageAndIgnoresOtherFiles) {
  write("shop/stock/Item.java", "package shop.stock; public class Item {}");
  write("shop/Broken.java", "package shop; class Broken {");
  EXPECT_TRUE(
      hasClass(compileFile("shop/Main.java", "package shop; class Main { shop.stock.Item item; }"), "shop.stock.Item"));
}

TEST_F(CheckerTest, ReportsErrorsInTheFileThatHasThem) {
  const std::string helper = write("Helper.java", "class Helper {\n int n = true; }");
  const CompileResult result = compileFile("Main.java", "class Main { Helper helper; }");
  ASSERT_EQ(result.errors.size(), 1);
  EXPECT_EQ(result.errors[0].path, helper);
  EXPECT_EQ(result.errors[0].line, 2);
}

TEST_F(CheckerTest, LoadsTheSoundClassesOfTheSourcePathForClassForName) {
  write("plugins/Sound.java", "package plugins; public class Sound {}");
  write("Ungrammatical.java", "class Ungrammatical {");
  write("IllTyped.java", "class IllTyped { int n = true; }");
  write("Dependent.java", "class Dependent extends IllTyped {}");
  EXPECT_FALSE(hasClass(compileFile("Main.java", "class Main {}"), "plugins.Sound"));
  const CompileResult result =
      compileFile("Main.java", R"(class Main { void run() throws Exception { Class.forName(""); } })");
  EXPECT_TRUE(hasClass(result, "plugins.Sound"));
  EXPECT_FALSE(hasClass(result, "Dependent"));
}

TEST_F(CheckerTest, OnlyTheLibraryDeclaresEffects) {
  library["java/lang/Declared.java"] = "package java.lang; @tamp.internal.ValueClass public final class Declared {}";
  const CompileResult result =
      compileFile("Main.java", "@interface ValueClass {} @ValueClass final class Main { void run(Declared it) {} }");
  const std::vector<bc::Type>& types = result.program.value().types;
  const auto isValue = [&](std::string_view name) {
    return std::ranges::any_of(types, [&](const bc::Type& type) { return type.name == name && type.effects.isValue; });
  };
  EXPECT_TRUE(isValue("java.lang.Declared"));
  EXPECT_TRUE(hasClass(result, "Main"));
  EXPECT_FALSE(isValue("Main"));
  EXPECT_FALSE(hasClass(result, "tamp.internal.ValueClass"));
}

TEST_F(CheckerTest, LimitsChainsOfConstants) {
  auto chain = [](size_t length) {
    std::string text = "class Main { ";
    for (size_t i = 0; i < length; ++i) text += fmt::format("static final int K{} = Main.K{};", i, i + 1);
    return text + fmt::format("static final int K{} = 0; }}", length);
  };
  EXPECT_EQ(errorsIn(chain(ChainTooDeep::kLimit)), "");
  EXPECT_TRUE(errorsIn(chain(ChainTooDeep::kLimit + 1)).ends_with("which is Tamp's limit"));
}

TEST_F(CheckerTest, InfersThroughDeeplyNestedLambdasWithoutRepeatingWork) {
  constexpr int kDepth = 100;
  std::string nest;
  for (int i = 0; i < kDepth; ++i) nest += fmt::format("apply({0}, x{0} -> ", i);
  EXPECT_EQ(errorsIn(fmt::format(R"(class Main {{
              static <T, R> R apply(T value, java.util.function.Function<T, R> f) {{ return f.apply(value); }}
              int n = {} x0 + x99 {}; }})",
                                 nest, std::string(kDepth, ')'))),
            "");
}

}  // namespace
}  // namespace tamp::lang
