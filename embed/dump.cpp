// Chooses the methods that a dump shows.
#include <fmt/core.h>

#include <algorithm>

#include "embed/class_library.h"
#include "embed/core.h"
#include "embed/inspection.h"
#include "embed/permission_counts.h"
#include "lang/bytecode/printer.h"

namespace tamp {
namespace {

// "Node.insert", "Tree.Node.insert", "Tree$Node.insert" and "trees.Tree$Node.insert" all name the same method.
bool isNamed(const vm::Method& method, std::string wanted) {
  std::string name = fmt::format(".{}.{}", method.owner->name, method.declaration->name);
  std::ranges::replace(name, '$', '.');
  std::ranges::replace(wanted, '$', '.');
  return name.ends_with("." + wanted);
}

bool isChosen(const vm::Method& method, const std::string& wanted) {
  if (method.declaration->code.empty()) return false;
  return wanted.empty() ? !method.owner->declaration->isLibrary && !method.declaration->isHidden
                        : isNamed(method, wanted);
}

std::vector<std::reference_wrapper<const vm::Method>> chosenMethods(vm::Image& image, const std::string& wanted) {
  std::vector<std::reference_wrapper<const vm::Method>> chosen;
  for (const vm::Method& method : image.methods()) {
    if (isChosen(method, wanted)) chosen.emplace_back(method);
  }
  if (chosen.empty() && !wanted.empty())
    throw Error(fmt::format("the program has no method '{}'; name one as Class.name", wanted));
  return chosen;
}

std::vector<Pipeline::Line> convert(const std::vector<jit::ShownLine>& lines) {
  std::vector<Pipeline::Line> result;
  for (const auto& [text, sourceLine] : lines) result.push_back({text, sourceLine});
  return result;
}

Pipeline pipelineOf(detail::Parts& parts, const vm::Method& method) {
  const bc::Program& program = parts.vm.image.program();
  const bc::Method& code = *method.declaration;
  Pipeline pipeline{bc::signature(program, method.id), method.owner->declaration->sourcePath, code.line, code.line};
  for (bc::Pc pc = 0; pc < std::ssize(code.code); pc++) {
    int line = code.code[pc].line;
    pipeline.bytecode.push_back({fmt::format("{:3}  {}", pc, bc::print(program, method.id, pc)), line});
    pipeline.firstLine = line == 0 ? pipeline.firstLine : std::min(pipeline.firstLine, line);
    pipeline.lastLine = std::max(pipeline.lastLine, line);
  }
  for (const jit::ShownVersion& shown : jit::showVersions(parts.vm, parts.jitOptions, method)) {
    Pipeline::Version& version =
        pipeline.versions.emplace_back(Pipeline::Version{shown.mode, {}, convert(shown.assembly)});
    for (const auto& [pass, ir, barriers, removed] : shown.stages)
      version.stages.push_back({pass, convert(ir), barriers, convert(removed)});
  }
  return pipeline;
}

void checkPassName(const std::string& name) {
  std::vector<std::string_view> passes = jit::passNames();
  if (name.empty() || name == "all" || std::ranges::find(passes, name) != passes.end()) return;
  std::string known;
  for (std::string_view pass : passes) known += fmt::format("{}, ", pass);
  throw Error(fmt::format("there is no pass '{}'; choose from {}or all", name, known));
}

}  // namespace

std::string dump(const Machine& machine, const DumpRequest& request) {
  detail::Parts& parts = detail::Access::coreOf(machine).loaded();
  checkPassName(request.afterPass);
  std::string text;
  for (const vm::Method& method : chosenMethods(parts.vm.image, request.method)) {
    if (!text.empty()) text += '\n';
    switch (request.form) {
      case DumpRequest::Form::Bytecode: text += bc::print(parts.vm.image.program(), method.id); break;
      case DumpRequest::Form::Ir: text += jit::dumpIr(parts.vm, parts.jitOptions, method, request.afterPass); break;
      case DumpRequest::Form::Assembly: text += jit::dumpAssembly(parts.vm, parts.jitOptions, method); break;
    }
  }
  if (parts.hasPermissionMarks && request.method.empty()) text += '\n' + detail::tabulatePermissions(parts);
  return text;
}

std::vector<Pipeline> pipelinesOf(const Machine& machine, const std::string& method) {
  std::vector<Pipeline> pipelines;
  detail::Parts& parts = detail::Access::coreOf(machine).loaded();
  for (const vm::Method& each : chosenMethods(parts.vm.image, method)) pipelines.push_back(pipelineOf(parts, each));
  return pipelines;
}

std::vector<std::string> sourceLinesOf(const Machine& machine, const std::string& path) {
  for (const Source& file : detail::Access::coreOf(machine).loaded().sources.files) {
    if (file.path == path) return lang::linesOf({path, file.text});
  }
  for (const lang::LibraryFile& file : embed::classLibrary()) {
    if (file.path == path) return lang::linesOf({path, std::string(file.text)});
  }
  try {
    return lang::linesOf({path, Source::fromFile(path).text});
  } catch (const Error&) {
    return {};
  }
}

}  // namespace tamp
