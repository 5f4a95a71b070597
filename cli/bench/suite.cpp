#include "cli/bench/suite.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

#include "cli/bench/workloads.h"

namespace tamp::cli::bench {
namespace {

using Annotation = Outline::Annotation;
using Member = Outline::Member;

std::string stemOf(const std::string& path) {
  std::string name = path.substr(path.rfind('/') + 1);
  return name.substr(0, name.rfind('.'));
}

bool isWorkload(const Source& file) { return std::islower(stemOf(file.path).front()) != 0; }

template <class Number>
bool parsesAs(const std::string& text) {
  Number number{};
  auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && *rest == '\0' && std::isfinite(static_cast<double>(number));
}

// Nothing if a parameter cannot be of the field's type.
std::optional<bool> fits(const Member& field, const std::string& value) {
  if (field.type == "byte") return parsesAs<int8_t>(value);
  if (field.type == "short") return parsesAs<int16_t>(value);
  if (field.type == "int") return parsesAs<int32_t>(value);
  if (field.type == "long") return parsesAs<int64_t>(value);
  if (field.type == "float") return parsesAs<float>(value);
  if (field.type == "double") return parsesAs<double>(value);
  if (field.type == "boolean") return value == "true" || value == "false";
  if (field.type == kStringType) return true;
  if (!field.enumConstants.empty()) return std::ranges::count(field.enumConstants, value) != 0;
  return std::nullopt;
}

// Sorts one class's annotated members into a suite, and reports those that a driver could not use.
class SuiteReader {
 public:
  SuiteReader(const Outline::Class& owner, std::vector<Diagnostic>& errors) : errors_(errors) {
    suite_.owner = owner;
    for (const Member& member : owner.members) {
      for (const Annotation& annotation : member.annotations) read(member, annotation);
    }
  }

  Suite& suite() { return suite_; }
  const std::vector<const Annotation*>& annotations() const { return annotations_; }

  void report(const Annotation& annotation, const std::string& complaint) {
    Diagnostic error = annotation.place;
    error.message = fmt::format("@{} {}", annotation.type.substr(annotation.type.rfind('.') + 1), complaint);
    // Each subclass meets an inherited member again.
    auto isSame = [&](const Diagnostic& other) { return other.format(false) == error.format(false); };
    if (std::ranges::none_of(errors_, isSame)) errors_.push_back(error);
  }

 private:
  void read(const Member& member, const Annotation& annotation) {
    if (annotation.type == "tamp.Param") {
      addParameter(member, annotation);
    } else if (annotation.type == "tamp.Setup") {
      addMethod(member, annotation, suite_.setups);
    } else if (annotation.type == "tamp.Benchmark") {
      addMethod(member, annotation, suite_.benchmarks);
    } else if (annotation.type == "tamp.TearDown") {
      addMethod(member, annotation, suite_.tearDowns);
    } else {
      return;
    }
    annotations_.push_back(&annotation);
    checkReach(member, annotation);
  }

  void checkReach(const Member& member, const Annotation& annotation) {
    const Outline::Class& owner = suite_.owner;
    if (!member.isAccessible) {
      report(annotation, fmt::format("needs '{}' not to be private, or hidden in another package", member.name));
    } else if (!owner.isAccessible && !owner.isAbstract) {
      report(annotation, fmt::format("needs class {} not to be private", owner.name));
    } else if (!member.isStatic && !owner.isAbstract && owner.creation.empty()) {
      report(annotation, fmt::format("needs '{}' to be static, or class {} to have a constructor without parameters "
                                     "that is not private",
                                     member.name, owner.name));
    }
  }

  void addMethod(const Member& method, const Annotation& annotation, std::vector<Member>& methods) {
    if (!method.parameters.empty() && method.parameters != std::vector{std::string(kThreadType)}) {
      report(annotation, "needs a method that takes nothing, or one BenchThread");
    }
    auto namesake = std::ranges::find(methods, method.name, &Member::name);
    if (namesake == methods.end()) {
      methods.push_back(method);
    } else if (namesake->parameters != method.parameters) {
      report(annotation, fmt::format("is already on another method named '{}'", method.name));
    }
  }

  void addParameter(const Member& field, const Annotation& annotation) {
    Parameter parameter{field, annotation.values};
    if (parameter.values.empty()) {
      parameter.values = field.type == "boolean" ? std::vector<std::string>{"false", "true"} : field.enumConstants;
    }
    if (std::string complaint = complaintAbout(parameter); !complaint.empty()) report(annotation, complaint);
    suite_.parameters.push_back(parameter);
  }

  std::string complaintAbout(const Parameter& parameter) const {
    const Member& field = parameter.field;
    auto isNamesake = [&](const Parameter& other) { return other.field.name == field.name; };
    if (field.isFinal) return "cannot set a final field";
    if (!fits(field, "").has_value())
      return "needs a primitive number, a boolean, a String or an enum, not " + field.type;
    if (std::ranges::any_of(suite_.parameters, isNamesake)) return "is already on an inherited field of this name";
    if (parameter.values.empty()) return R"(needs values, as in @Param({"10", "100"}))";
    for (const std::string& value : parameter.values) {
      if (std::string objection = parameter.objectionTo(value); !objection.empty()) return objection;
    }
    return "";
  }

  Suite suite_;
  std::vector<const Annotation*> annotations_;
  std::vector<Diagnostic>& errors_;
};

// An annotation that would have no effect is a mistake, unless a subclass puts it to use.
void reportUnused(std::vector<SuiteReader>& readers, const std::vector<Suite>& suites) {
  std::set<std::string> usedPlaces;
  for (const Suite& suite : suites) {
    for (const Member& member : suite.owner.members) {
      for (const Annotation& annotation : member.annotations) usedPlaces.insert(annotation.place.format(false));
    }
  }
  for (SuiteReader& reader : readers) {
    for (const Annotation* annotation : reader.annotations()) {
      if (usedPlaces.contains(annotation->place.format(false))) continue;
      reader.report(*annotation, reader.suite().isWholeMain() ? "is in a class that has no @Benchmark"
                                                              : "is in an abstract class that nothing here extends");
    }
  }
}

std::vector<Suite> annotatedSuites(const Outline& outline) {
  std::vector<Diagnostic> errors = outline.diagnostics;
  std::vector<SuiteReader> readers;
  std::vector<Suite> suites;
  for (const Outline::Class& owner : outline.classes) {
    const Suite& suite = readers.emplace_back(owner, errors).suite();
    if (!suite.isWholeMain() && !owner.isAbstract) suites.push_back(suite);
  }
  if (errors.empty()) reportUnused(readers, suites);
  if (!errors.empty()) throw CompileErrors(errors);
  return suites;
}

}  // namespace

std::string Parameter::objectionTo(const std::string& value) const {
  if (fits(field, value).value_or(false)) return "";
  return fmt::format("cannot set {} {} to '{}'", field.type.substr(field.type.rfind('.') + 1), field.name, value);
}

std::vector<SuitePointer> suitesIn(const Sources& sources) {
  std::vector<Suite> suites = annotatedSuites(Outline::of(sources));
  if (suites.empty()) {
    if (std::vector<Diagnostic> errors = Machine().load(sources); !errors.empty()) throw CompileErrors(errors);
    suites.emplace_back();
  }
  std::vector<SuitePointer> result;
  for (Suite& suite : suites) {
    suite.name = stemOf(sources.files.front().path) + (suites.size() > 1 ? "." + suite.owner.name : "");
    suite.sources = sources;
    result.push_back(std::make_shared<Suite>(std::move(suite)));
  }
  return result;
}

std::vector<std::string> workloadNames() {
  std::vector<std::string> names;
  for (const Source& file : workloadFiles()) {
    if (isWorkload(file)) names.push_back(stemOf(file.path));
  }
  return names;
}

std::optional<Sources> workloadNamed(const std::string& name) {
  std::vector<Source> files = workloadFiles();
  std::erase_if(files, [&](const Source& file) { return isWorkload(file) && stemOf(file.path) != name; });
  std::ranges::stable_partition(files, isWorkload);
  if (!isWorkload(files.front())) return std::nullopt;
  return Sources{.files = files, .takesCalls = false, .needsMain = true};
}

}  // namespace tamp::cli::bench
