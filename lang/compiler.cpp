// Runs the phases in order: parse, enter, attribute, analyze flow, lower, verify. It stops between them on errors.
#include "lang/compiler.h"

#include <pthread.h>

#include <algorithm>
#include <exception>
#include <functional>

#include "lang/bytecode/verifier.h"
#include "lang/flow/flow.h"
#include "lang/lowering/lowering.h"
#include "lang/outline.h"
#include "lang/permissions/annotations.h"
#include "lang/semantics/semantics.h"
#include "lang/source/limits.h"

namespace tamp::lang {
namespace {

// Which files beyond the request's are entered, other than by being named.
struct Extras {
  bool entersSourcePath = false;
  std::vector<std::string> ignoredPaths;
  std::vector<ClassOutline>* outline = nullptr;  // If given, it is filled in place of generating code.
};

std::optional<bc::Program> runPhases(Semantics& semantics, const CompileRequest& request, const Extras& extras) {
  Diagnostics& diagnostics = semantics.diagnostics();
  semantics.enterSources();
  if (extras.entersSourcePath) semantics.enterAllOnSourcePath(extras.ignoredPaths);
  if (!request.mainClass.empty()) semantics.findClass(request.mainClass);
  semantics.checkProgram();
  if (diagnostics.hasErrors()) return std::nullopt;

  for (ClassSymbol* symbol : semantics.checkedClasses()) analyzeFlow(semantics, *symbol);
  if (semantics.usesPermissions()) checkPermissionAnnotations(semantics);
  if (diagnostics.hasErrors()) return std::nullopt;

  if (extras.outline != nullptr) {
    *extras.outline = outlineCheckedClasses(semantics);
    return std::nullopt;
  }

  MethodSymbol* main = semantics.findMain();
  if (diagnostics.hasErrors()) return std::nullopt;

  std::optional<bc::Program> program = lower(semantics, request, main);
  if (std::optional<std::string> fault = program ? bc::verify(*program) : std::nullopt) {
    diagnostics.report(Diag::CompilerFault, {}, *fault);
  }
  return program;
}

CompileResult compileOnce(const CompileRequest& request, const Extras& extras) {
  Arena arena;
  NameTable names;
  Diagnostics diagnostics;
  SourceSet sources;
  Semantics semantics(request, sources, {arena, names, diagnostics});
  try {
    std::optional<bc::Program> program = runPhases(semantics, request, extras);
    if (!diagnostics.hasErrors()) return {std::move(program), {}, semantics.usesPermissions()};
  } catch (const BrokenSource&) {
    return {std::nullopt, diagnostics.messages(sources)};
  } catch (const ChainTooDeep& chain) {
    diagnostics.report(Diag::DependenciesTooDeep, chain.span, ChainTooDeep::kLimit, chain.links);
  } catch (const MissingKnownClass& missing) {
    diagnostics.report(Diag::KnownClassMissing, {}, missing.binaryName);
  }
  return {std::nullopt, diagnostics.messages(sources)};
}

bool reachesForName(const bc::Program& program) {
  return std::ranges::any_of(program.methods, [](const bc::Method& method) { return method.effects.findsClassByName; });
}

// Class.forName may ask for any class under the source roots, so all are compiled in. Those that have errors are
// dropped, round by round: the program is already known to be sound without them.
CompileResult compileWithSourcePath(const CompileRequest& request, CompileResult without) {
  Extras extras{.entersSourcePath = true};
  for (;;) {
    CompileResult with = compileOnce(request, extras);
    if (with.program) return with;
    size_t ignoredBefore = extras.ignoredPaths.size();
    for (const Message& error : with.errors) {
      if (std::ranges::count(extras.ignoredPaths, error.path) == 0) extras.ignoredPaths.push_back(error.path);
    }
    if (extras.ignoredPaths.size() == ignoredBefore) return without;
  }
}

// Trees are walked by recursion, and the caller's stack may be of any size.
void runOnLargeStack(const std::function<void()>& work) {
  struct Job {
    const std::function<void()>& work;
    std::exception_ptr failure;
  } job{work, nullptr};
  auto run = [](void* opaque) -> void* {
    auto* started = static_cast<Job*>(opaque);
    try {
      started->work();
    } catch (...) {
      started->failure = std::current_exception();
    }
    return nullptr;
  };

  // A limit on address space may refuse the full size; most programs need very little of it.
  constexpr size_t kSmallestStack = size_t{8} << 20;
  pthread_t thread{};
  bool isStarted = false;
  for (size_t bytes = kCompilerStackBytes; !isStarted && bytes >= kSmallestStack; bytes /= 2) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, bytes);
    isStarted = pthread_create(&thread, &attributes, run, &job) == 0;
    pthread_attr_destroy(&attributes);
  }
  if (isStarted) {
    pthread_join(thread, nullptr);
  } else {
    run(&job);
  }
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace

CompileResult compile(const CompileRequest& request) {
  CompileResult result;
  runOnLargeStack([&] {
    result = compileOnce(request, {});
    if (result.program && !request.checksWholeLibrary && reachesForName(*result.program)) {
      result = compileWithSourcePath(request, std::move(result));
    }
  });
  return result;
}

std::vector<std::string> linesOf(const SourceText& source) {
  Diagnostics ignored;
  SourceSet sources;
  const SourceFile& file = sources.add(source.path, source.bytes, ignored);
  std::vector<std::string> lines;
  for (int line = 1; line <= file.lineOf(file.end()); line++) lines.emplace_back(file.lineText(line));
  if (lines.back().empty()) lines.pop_back();
  return lines;
}

Outline outline(const CompileRequest& request) {
  Outline result;
  runOnLargeStack([&] { result.errors = compileOnce(request, {.outline = &result.classes}).errors; });
  return result;
}

}  // namespace tamp::lang
