#include "cli/command_line.h"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>

namespace tamp::cli {
namespace {

constexpr const char* kUsage = R"(Usage: tamp [run] [OPTIONS] FILE [ARGUMENTS]   compile and run a program
       tamp check [OPTIONS] FILE...            compile only
       tamp dump --bytecode|--ir|--asm FILE    show what a program compiles to

Sources end in .tj or .java. `tamp COMMAND --help` lists the options.
)";

constexpr size_t kSmallestHeap = size_t{1} << 20;
constexpr size_t kLargestHeap = size_t{1} << 40;

size_t parseHeapSize(const std::string& text) {
  size_t number = 0;
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  std::string unit = CLI::detail::to_lower(rest);
  size_t power = unit.empty() ? 0 : std::string_view(" kmg").find(unit[0]);
  if (error != std::errc() || unit.size() > 1 || power == std::string_view::npos) {
    throw Error(fmt::format("--heap takes a size such as 64m or 2g, not '{}'", text));
  }
  if (number > kLargestHeap >> 10 * power || number << 10 * power < kSmallestHeap) {
    throw Error(fmt::format("--heap must be from 1m to 1024g, not '{}'", text));
  }
  return number << 10 * power;
}

uint64_t parseSeed(const std::string& text) {
  uint64_t seed = 0;
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (!text.empty() && (error != std::errc() || *rest != '\0')) {
    throw Error(fmt::format("--abort-stress takes a whole number as its seed, not '{}'", text));
  }
  return seed;
}

class Parser {
 public:
  explicit Parser(Request& request, const std::string& command) : request_(request), app_("", "tamp " + command) {
    app_.allow_extras();
    app_.option_defaults()->take_last();
    addSourceOptions();
    if (request.command != Request::Command::Check) addCompilerOptions();
    if (request.command == Request::Command::Run) addRunOptions();
    if (request.command == Request::Command::Dump) addDumpOptions();
  }

  // False if help was asked for.
  bool parse(std::vector<std::string> options) {
    for (const std::string& option : options) checkSpelling(option);
    std::ranges::reverse(options);
    try {
      app_.parse(options);
    } catch (const CLI::CallForHelp&) {
      return false;
    } catch (const CLI::ParseError& error) {
      throw Error(error.what());
    }
    return true;
  }

  std::string help() const { return app_.help(); }

 private:
  // A value always follows an equals sign, so that the first word without dashes is the file.
  void checkSpelling(const std::string& word) const {
    std::string name = word.substr(0, word.find('='));
    const CLI::Option* option = app_.get_option_no_throw(name);
    if (option == nullptr)
      throw Error(fmt::format("unknown option '{}'; `{} --help` lists them", name, app_.get_name()));
    bool hasValue = word.size() > name.size() + 1;
    if (option->get_expected_min() > 0 && !hasValue) {
      throw Error(fmt::format("{0} needs a value, as in {0}={1}", name, option->get_type_name()));
    }
    if (option->get_expected_max() == 0 && word != name) throw Error(fmt::format("{} takes no value", name));
  }

  CLI::Option* add(const std::string& name, const std::string& value, const std::string& description,
                   const std::function<void(const std::string&)>& action) {
    return app_.add_option_function<std::string>(name, action, description)->type_name(value);
  }

  void addFlag(const std::string& name, const std::string& description, bool& setting, bool value = true) {
    app_.add_flag_callback(name, [&setting, value] { setting = value; }, description);
  }

  // The choices are in the order of the enum.
  template <class Enum>
  void addChoice(const std::string& name, const std::vector<std::string>& choices, const std::string& description,
                 Enum& setting) {
    add(name, CLI::detail::join(choices, "|"), description, [name, choices, &setting](const std::string& value) {
      auto found = std::ranges::find(choices, value);
      if (found == choices.end()) {
        throw Error(fmt::format("{} takes one of {}, not '{}'", name, CLI::detail::join(choices, ", "), value));
      }
      setting = static_cast<Enum>(found - choices.begin());
    });
  }

  void addSourceOptions() {
    add("--source-path", "A:B", "Folders in which to find other classes",
        [this](const std::string& value) { request_.sourcePath = CLI::detail::split(value, ':'); });
  }

  void addCompilerOptions() {
    Options& options = request_.options;
    add("--main", "CLASS", "The class whose main method runs",
        [this](const std::string& value) { request_.mainClass = value; });
    addChoice("--granularity", {"mixed", "object", "word"}, "What a conflict is detected on", options.granularity);
    addChoice("--stm-opt", {"none", "base", "immutable", "local", "inline", "all"},
              "How far to optimize transactions; all by default", options.stmOptimization);
    addFlag("--no-solo", "Keep conflict detection on, even for a lone thread", options.allowsSolo, false);
    addFlag("--verify", "Check the IR after every pass and the heap after every collection", options.verifies);
  }

  void addRunOptions() {
    Options& options = request_.options;
    addChoice("--engine", {"jit", "interp"}, "The compiler, or the reference interpreter", options.engine);
    addChoice("--gc", {"moving", "boehm"}, "The collector", options.collector);
    add("--heap", "SIZE", "The heap's cap, such as 64m or 2g",
        [&options](const std::string& value) { options.heapBytes = parseHeapSize(value); });
    addFlag("--count-barriers", "Add the opens and undo logs executed to the statistics", options.countsBarriers);
    addFlag("--gc-stress", "Collect very often, and move all that can move", options.stressesCollector);
    add("--abort-stress", "SEED", "Inject conflicts at random barriers and commits",
        [&options](const std::string& value) { options.abortStressSeed = parseSeed(value); })
        ->expected(0, 1);
    add("--stats", "FILE", "Print statistics on stderr, or write them to FILE as JSON",
        [this](const std::string& value) { request_.statisticsFile = value; })
        ->expected(0, 1);
  }

  void addDumpOptions() {
    DumpRequest& dump = request_.dump;
    CLI::App* forms = app_.add_option_group("What to show")->require_option(1);
    auto addForm = [&](const std::string& name, DumpRequest::Form form, const std::string& description) {
      return forms->add_flag_callback(name, [&dump, form] { dump.form = form; }, description);
    };
    addForm("--bytecode", DumpRequest::Form::Bytecode, "The typed register bytecode");
    CLI::Option* ir = addForm("--ir", DumpRequest::Form::Ir, "The SSA form, with its transaction handles and proofs");
    addForm("--asm", DumpRequest::Form::Assembly, "The x86-64, with source lines and barrier names");
    add("--method", "Class.name", "Only this method", [&dump](const std::string& value) { dump.method = value; });
    add("--after", "PASS|all", "The IR after this pass", [&dump](const std::string& value) {
      dump.afterPass = value;
    })->needs(ir);
  }

  Request& request_;
  CLI::App app_;
};

bool isOption(const std::string& word) { return word.size() > 1 && word[0] == '-'; }

// Removes the command's name, if it is there.
std::string takeCommand(std::vector<std::string>& arguments, Request& request) {
  const std::vector<std::string> names{"run", "check", "dump"};
  auto found = std::ranges::find(names, arguments.front());
  if (found == names.end()) return names.front();
  arguments.erase(arguments.begin());
  request.command = static_cast<Request::Command>(found - names.begin());
  return *found;
}

void takeOperands(std::vector<std::string> operands, const std::string& command, Request& request) {
  if (operands.empty()) throw Error(fmt::format("`tamp {}` needs a source file", command));
  if (request.command == Request::Command::Run) {
    request.programArguments.assign(operands.begin() + 1, operands.end());
    operands.resize(1);
  }
  if (auto late = std::ranges::find_if(operands, isOption); late != operands.end()) {
    throw Error(fmt::format("options come before the file, and '{}' is after it", *late));
  }
  request.files = std::move(operands);
}

}  // namespace

std::variant<Request, Reply> parseCommandLine(std::vector<std::string> arguments) {
  if (arguments.empty()) throw Error(fmt::format("nothing to do\n\n{}", kUsage));
  if (arguments[0] == "--help" || arguments[0] == "-h" || arguments[0] == "help") return Reply{kUsage};
  if (arguments[0] == "--version") return Reply{"tamp " TAMP_VERSION "\n"};

  Request request;
  std::string command = takeCommand(arguments, request);
  auto firstOperand = std::ranges::find_if_not(arguments, isOption);
  Parser parser(request, command);
  if (!parser.parse({arguments.begin(), firstOperand})) return Reply{parser.help()};
  takeOperands({firstOperand, arguments.end()}, command, request);
  return request;
}

}  // namespace tamp::cli
