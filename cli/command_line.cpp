#include "cli/command_line.h"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>

#include "cli/bench/suite.h"
#include "cli/choices.h"
#include "embed/features.h"

namespace tamp::cli {
namespace {

constexpr const char* kUsage = R"(Usage: tamp [run] [OPTIONS] FILE [ARGUMENTS]   compile and run a program
       tamp check [OPTIONS] FILE...            compile only
       tamp dump --bytecode|--ir|--asm FILE    show what a program compiles to
       tamp dump --html=PAGE FILE              show all of that side by side
       tamp bench [OPTIONS] [FILE|NAME...]     measure scripts, or the built-in workloads

Sources end in .tj or .java. `tamp COMMAND --help` lists the options.
)";

constexpr size_t kSmallestHeap = size_t{1} << 20;
constexpr size_t kSmallestLogLimit = size_t{64} << 10;
constexpr size_t kLargestSize = size_t{1} << 40;
constexpr int kMostThreads = 4096;
constexpr int kMostRounds = 10000;

// A whole number of KiB, as the command line would spell it.
std::string spellSize(size_t bytes) {
  return bytes % (1 << 20) == 0 ? fmt::format("{}m", bytes >> 20) : fmt::format("{}k", bytes >> 10);
}

size_t parseSize(std::string_view option, const std::string& text, size_t least) {
  size_t number = 0;
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  std::string unit = CLI::detail::to_lower(rest);
  size_t power = unit.empty() ? 0 : std::string_view(" kmg").find(unit[0]);
  if (error != std::errc() || unit.size() > 1 || power == std::string_view::npos) {
    throw Error(fmt::format("{} takes a size such as 64m or 2g, not '{}'", option, text));
  }
  if (number > kLargestSize >> 10 * power || number << 10 * power < least) {
    throw Error(fmt::format("{} must be from {} to 1024g, not '{}'", option, spellSize(least), text));
  }
  return number << 10 * power;
}

uint64_t parseSeed(std::string_view option, const std::string& text) {
  uint64_t seed = 0;
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (!text.empty() && (error != std::errc() || *rest != '\0')) {
    throw Error(fmt::format("{} takes a whole number as its seed, not '{}'", option, text));
  }
  return seed;
}

template <class Enum>
Enum parseChoice(const std::string& name, const std::string& value) {
  std::vector<std::string> choices = namesOf(Enum());
  auto found = std::ranges::find(choices, value);
  if (found == choices.end()) {
    throw Error(fmt::format("{} takes one of {}, not '{}'", name, CLI::detail::join(choices, ", "), value));
  }
  return static_cast<Enum>(found - choices.begin());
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
    if (request.command == Request::Command::Bench) addBenchOptions();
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
    checkMetadata();
    return true;
  }

  std::string help() const { return app_.help(); }

 private:
  // Asking for the one form that an algorithm has is harmless.
  void checkMetadata() const {
    const CLI::Option* option = app_.get_option_no_throw("--metadata");
    if (option == nullptr || option->count() == 0 || std::ranges::any_of(request_.bench.stms, hasBothMetadata)) return;
    const Options& options = request_.options;
    const bool hasThatForm =
        hasBothMetadata(options.stm) || options.stm == (options.metadata == Metadata::InPlace ? Stm::Mvstm : Stm::Wstm);
    using detail::Feature;
    detail::Features().with(Feature::Metadata).with(Feature::OneMetadataForm, !hasThatForm).requireAccepted();
  }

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

  template <class Enum>
  void addChoice(const std::string& name, const std::string& description, Enum& setting) {
    add(name, CLI::detail::join(namesOf(setting), "|"), description,
        [name, &setting](const std::string& value) { setting = parseChoice<Enum>(name, value); });
  }

  template <class Enum>
  void addChoices(const std::string& name, const std::string& description, std::vector<Enum>& settings) {
    add(name, CLI::detail::join(namesOf(Enum()), ","), description, [name, &settings](const std::string& list) {
      for (const std::string& value : bench::parseList(name, list)) settings.push_back(parseChoice<Enum>(name, value));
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
    addChoice("--htm", "Try blocks as hardware transactions first, real or emulated", options.htm);
    addFlag("--no-solo", "Keep conflict detection on, even for a lone thread", options.allowsSolo, false);
    addFlag("--verify", "Check the IR after every pass and the heap after every collection", options.verifies);
  }

  void addStmOptions() {
    Options& options = request_.options;
    addChoice("--granularity", "What a conflict is detected on", options.granularity);
    addChoice("--stm", "The algorithm; lock is one global lock", options.stm);
    addChoice("--metadata", "Where tl2, lsa and jvstm keep their records", options.metadata);
    addChoice("--stm-opt", "How far to optimize transactions; all by default", options.stmOptimization);
  }

  void addMachineOptions() {
    Options& options = request_.options;
    addChoice("--engine", "The compiler, or the reference interpreter", options.engine);
    addChoice("--gc", "The collector", options.collector);
    add("--heap", "SIZE", "The heap's cap, such as 64m or 2g",
        [&options](const std::string& value) { options.heapBytes = parseSize("--heap", value, kSmallestHeap); });
    add("--log-limit", "SIZE", "The cap on one transaction's logs; none by default",
        [&options](const std::string& value) {
          options.logBytes = parseSize("--log-limit", value, kSmallestLogLimit);
        });
    addFlag("--perf-map", "Name compiled methods for Linux perf", options.writesPerfMap);
  }

  void addRunOptions() {
    Options& options = request_.options;
    addStmOptions();
    addMachineOptions();
    addFlag("--count-barriers", "Add the opens and undo logs executed to the statistics", options.countsBarriers);
    addFlag("--gc-stress", "Collect very often, and move all that can move", options.stressesCollector);
    add("--abort-stress", "SEED", "Inject conflicts at random barriers and commits",
        [&options](const std::string& value) { options.abortStressSeed = parseSeed("--abort-stress", value); })
        ->expected(0, 1);
    add("--htm-seed", "SEED", "Vary the aborts that --htm=emulate makes up",
        [&options](const std::string& value) { options.htmSeed = parseSeed("--htm-seed", value); });
    add("--stats", "FILE", "Print statistics on stderr, or write them to FILE as JSON",
        [this](const std::string& value) { request_.statisticsFile = value; })
        ->expected(0, 1);
    add("--profile", "FILE.html", "Report on conflicts on stderr, or as a page with the annotated source",
        [this](const std::string& value) {
          request_.profileFile = value;
          request_.options.profiles = true;
        })
        ->expected(0, 1);
  }

  void addDumpOptions() {
    addStmOptions();
    DumpRequest& dump = request_.dump;
    CLI::App* forms = app_.add_option_group("What to show")->require_option(1);
    auto addForm = [&](const std::string& name, DumpRequest::Form form, const std::string& description) {
      return forms->add_flag_callback(name, [&dump, form] { dump.form = form; }, description);
    };
    addForm("--bytecode", DumpRequest::Form::Bytecode, "The typed register bytecode");
    CLI::Option* ir = addForm("--ir", DumpRequest::Form::Ir, "The SSA form, with its transaction handles and proofs");
    addForm("--asm", DumpRequest::Form::Assembly, "The x86-64, with source lines and barrier names");
    forms->add_option("--html", request_.dumpPageFile, "A page with the source and all of those side by side")
        ->type_name("FILE");
    add("--method", "Class.name", "Only this method", [&dump](const std::string& value) { dump.method = value; });
    add("--after", "PASS|all", "The IR after this pass", [&dump](const std::string& value) {
      dump.afterPass = value;
    })->needs(ir);
  }

  void addBenchOptions() {
    bench::Settings& settings = request_.bench;
    addMachineOptions();
    addSweepOptions(settings);
    app_.footer(
        "After the options come scripts, or built-in workloads: " + CLI::detail::join(bench::workloadNames(), ", ") +
        ".\nWithout any, all the workloads run. `figures`, or one of `figure12` to `figure15`, reproduces the "
        "first paper's, and `algorithms` draws the fifth paper's.");
    add("--warmup", "TIME", "How long to run before measuring; 200ms by default",
        [&settings](const std::string& value) { settings.warmUp = bench::parseTime("--warmup", value, 0); });
    add("--time", "TIME", "The length of a round; 100ms by default",
        [&settings](const std::string& value) { settings.roundTime = bench::parseTime("--time", value, 1); });
    add("--rounds", "N", "How many rounds to measure; 5 by default",
        [&settings](const std::string& value) { settings.rounds = bench::parseCount("--rounds", value, kMostRounds); });
    app_.add_option("--json", settings.jsonFile, "Write the results as JSON")->type_name("FILE");
    app_.add_option("--html", settings.htmlFile, "Write a page of charts")->type_name("FILE");
    app_.add_option("--svg", settings.svgFile, "Write the first chart")->type_name("FILE");
  }

  void addSweepOptions(bench::Settings& settings) {
    add("--threads", "1,2,4", "The numbers of threads to sweep", [&settings](const std::string& list) {
      for (const std::string& value : bench::parseList("--threads", list)) {
        settings.threads.push_back(bench::parseCount("--threads", value, kMostThreads));
      }
    });
    addChoices("--stm", "The algorithms to sweep", settings.stms);
    addChoices("--metadata", "The forms of tl2, lsa and jvstm to sweep", settings.metadata);
    addChoices("--stm-opt", "The levels of optimization to sweep", settings.optimizations);
    addChoices("--granularity", "The granularities to sweep", settings.granularities);
    add("--param", "NAME=A,B", "The values of a @Param field; may be repeated", [&settings](const std::string& value) {
      bench::parseParameter(value, settings);
    })->trigger_on_parse();
    add("--only", "A,B", "Only the benchmark methods of these names",
        [&settings](const std::string& list) { settings.only = bench::parseList("--only", list); });
  }

  Request& request_;
  CLI::App app_;
};

bool isOption(const std::string& word) { return word.size() > 1 && word[0] == '-'; }

// Removes the command's name, if it is there.
std::string takeCommand(std::vector<std::string>& arguments, Request& request) {
  const std::vector<std::string> names{"run", "check", "dump", "bench"};
  auto found = std::ranges::find(names, arguments.front());
  if (found == names.end()) return names.front();
  arguments.erase(arguments.begin());
  request.command = static_cast<Request::Command>(found - names.begin());
  return *found;
}

void takeOperands(std::vector<std::string> operands, const std::string& command, Request& request) {
  if (operands.empty() && request.command != Request::Command::Bench) {
    throw Error(fmt::format("`tamp {}` needs a source file", command));
  }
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
