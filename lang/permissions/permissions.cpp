#include "lang/permissions/permissions.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "lang/compiler.h"
#include "lang/lowering/linker.h"
#include "lang/permissions/reentry.h"
#include "lang/permissions/rewriting.h"
#include "lang/source/source_file.h"

namespace tamp::lang {
namespace {

struct Override {
  MethodId named;
  MethodId implementation;
};

// An inherited method may implement an interface that its own class knows nothing of, so each class is asked afresh.
std::vector<Override> findOverrides(Linker& linker) {
  std::vector<Override> overrides;
  for (TypeId type = 0; type < std::ssize(linker.program().types); ++type) {
    ClassSymbol* symbol = linker.classOf(type);
    if (symbol == nullptr || symbol->isLibrary) continue;
    for (ClassSymbol* ancestor : std::vector(linker.types().ancestors(symbol))) {
      for (MethodSymbol* method : ancestor->members().methods) {
        if (method->isConstructor || method->has(kStatic | kPrivate | kFinal)) continue;
        MethodSymbol* implementation = linker.types().implementation(*method, symbol);
        if (implementation == nullptr || implementation == method ||
            (ancestor->isLibrary && implementation->owner->isLibrary))
          continue;
        overrides.push_back({linker.methodOf(*method), linker.methodOf(*implementation)});
      }
    }
  }
  return overrides;
}

class ProgramChecker {
 public:
  ProgramChecker(Linker& linker, std::vector<Override> overrides)
      : linker_(linker),
        program_(linker.program()),
        diagnostics_(linker.semantics().diagnostics()),
        overrides_(std::move(overrides)),
        variants_(program_) {}

  void run(const CompileRequest& request) {
    for (const Override& each : overrides_) noteWeakening(each);
    for (const Override& each : overrides_) checkOverride(each);
    if (diagnostics_.hasErrors()) return;
    std::vector<VariantId> declared;
    for (MethodId id = 0; id < std::ssize(program_.methods); ++id) {
      const bc::Method& method = program_.methods[id];
      if (method.code.empty() || program_.types[method.owner].isLibrary || !variants_.isAffected(id)) continue;
      declared.push_back(variants_.check(variants_.declaredBy(id)));
      if (const std::optional<Diagnostic>& error = variants_.all()[declared.back()].error) report(*error);
    }
    if (diagnostics_.hasErrors()) return;
    for (const Diagnostic& error : findReentries(variants_, declared)) report(error);
    if (diagnostics_.hasErrors()) return;
    program_.hasPermissions = request.marksPermissions(program_);
    program_.permissionsSuitBuffers = std::ranges::all_of(variants_.all(), suitsBuffers);
    markThreadLambdas(declared);
    rewrite(program_, variants_, declared, program_.hasPermissions);
  }

 private:
  static bool suitsBuffers(const Variant& variant) {
    return variant.error || (!variant.writesThroughBarrier &&
                             std::ranges::none_of(variant.steps, [](const auto& step) { return step.second.claims; }));
  }

  // The checker knows only where an error begins.
  void report(Diagnostic error) {
    if (const SourceFile* file = linker_.semantics().sources().fileOf(error.span.begin)) {
      const std::string_view rest = file->textOf({error.span.begin, file->end()});
      const auto* end =
          std::ranges::find_if(rest, [](unsigned char each) { return std::isalnum(each) == 0 && each != '_'; });
      error.span.end = error.span.begin + std::max<Position>(1, end - rest.begin());
    }
    diagnostics_.add(std::move(error));
  }

  // An override may make shared what its caller takes for exclusive, or the other way round, and neither would know.
  void noteWeakening(Override override) {
    bc::Method& named = program_.methods[override.named];
    const bc::Method& own = program_.methods[override.implementation];
    for (size_t index = 0; index < named.requirements.size(); ++index) {
      named.requirements[index].mayBeShared |=
          isExclusive(named.requirements[index].permission) && own.requirements[index].permission == Permission::Share;
    }
    if (named.ensures == Permission::Share) variants_.noteOverriddenResultShared(override.implementation);
  }

  void checkOverride(Override override) {
    const bc::Method& named = program_.methods[override.named];
    const bc::Method& own = program_.methods[override.implementation];
    const Position position = program_.types[own.owner].isLibrary ? named.position : own.position;
    auto fail = [&](Diag kind, const auto&... arguments) {
      report({kind, {position, position}, {"'" + own.name + "'", std::string(arguments)...}});
    };
    const std::string& super = program_.types[named.owner].simpleName;
    for (size_t index = 0; index < named.requirements.size(); ++index) {
      const bc::Requirement& given = named.requirements[index];
      const bc::Requirement& asked = own.requirements[index];
      const std::string subject = index == 0 ? "its receiver" : fmt::format("parameter {}", index);
      if (!canGive(given.permission, asked.permission))
        return fail(Diag::OverrideAsksMore, nameOf(asked.permission), subject, super, nameOf(given.permission));
      if (given.isReturned && !asked.isReturned && (asked.isDeclared || !onlyBorrows(override.implementation, index))) {
        return fail(Diag::OverrideKeeps, subject, super);
      }
    }
    if (!canGive(own.ensures, named.ensures))
      fail(Diag::OverrideEnsuresLess, nameOf(own.ensures), super, nameOf(named.ensures));
  }

  // A method that is wrong as it stands gets its own error later.
  bool onlyBorrows(MethodId method, size_t index) {
    Contract contract = variants_.declaredBy(method);
    if (!program_.types[program_.methods[method].owner].isLibrary && !variants_.passes(contract)) return true;
    contract.requirements[index].isReturned = true;
    return variants_.passes(contract);
  }

  // Thread.run is public, so that such a lambda runs only once has to be checked there.
  void markThreadLambdas(std::span<const VariantId> declared) {
    std::set<TypeId> lambdas;
    for (const VariantId id : declared)
      lambdas.insert(variants_.all()[id].threadLambdas.begin(), variants_.all()[id].threadLambdas.end());
    for (const TypeId lambda : lambdas) {
      const TypeId marker = linker_.typeOf(linker_.libraryClass("tamp.internal.RunsOnce"));
      program_.types[lambda].interfaces.push_back(marker);
    }
  }

  Linker& linker_;
  bc::Program& program_;
  Diagnostics& diagnostics_;
  std::vector<Override> overrides_;
  Variants variants_;
};

}  // namespace

void checkPermissions(Linker& linker, const CompileRequest& request) {
  ProgramChecker(linker, findOverrides(linker)).run(request);
}

}  // namespace tamp::lang
