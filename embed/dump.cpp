// Chooses the methods that a dump shows.
#include <fmt/core.h>

#include <algorithm>

#include "embed/parts.h"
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

void checkPassName(const std::string& name) {
  std::vector<std::string_view> passes = jit::passNames();
  if (name.empty() || name == "all" || std::ranges::find(passes, name) != passes.end()) return;
  std::string known;
  for (std::string_view pass : passes) known += fmt::format("{}, ", pass);
  throw Error(fmt::format("there is no pass '{}'; choose from {}or all", name, known));
}

}  // namespace

std::string Machine::dump(const DumpRequest& request) {
  Parts& parts = loaded();
  checkPassName(request.afterPass);
  std::string text;
  for (const vm::Method& method : parts.vm.image.methods()) {
    if (!isChosen(method, request.method)) continue;
    if (!text.empty()) text += '\n';
    switch (request.form) {
      case DumpRequest::Form::Bytecode: text += bc::print(parts.vm.image.program(), method.id); break;
      case DumpRequest::Form::Ir: text += jit::dumpIr(parts.vm, parts.jitOptions, method, request.afterPass); break;
      case DumpRequest::Form::Assembly: text += jit::dumpAssembly(parts.vm, parts.jitOptions, method); break;
    }
  }
  if (text.empty() && !request.method.empty()) {
    throw Error(fmt::format("the program has no method '{}'; name one as Class.name", request.method));
  }
  return text;
}

}  // namespace tamp
