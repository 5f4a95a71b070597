#include "embed/permission_counts.h"

#include <fmt/core.h>

#include "lang/bytecode/flow_graph.h"
#include "lang/bytecode/printer.h"

namespace tamp::detail {
namespace {

void count(const bc::Program& program, const bc::Instruction& instruction, bool isApplied, PermissionCounts& counts) {
  using enum bc::Op;
  const bc::Field* field =
      bc::info(instruction.op).immediate == bc::Immediate::Field ? &program.fields[instruction.id()] : nullptr;
  const bc::Permission held =
      isApplied && (field == nullptr || !field->isVolatile) ? instruction.permission : bc::Permission::Share;
  if (instruction.op == Claim || instruction.op == ClaimStatic) counts.opensAdded += isApplied ? 1 : 0;
  if (field != nullptr && field->isFinal) return;  // The paper's base case has no opens for these.
  if (instruction.op == GetField || instruction.op == GetStatic || instruction.op == GetElement) {
    counts.reads++;
    counts.readsRemoved += held != bc::Permission::Share ? 1 : 0;
  } else if (instruction.op == PutField || instruction.op == PutStatic || instruction.op == PutElement) {
    counts.writes++;
    counts.writesRemoved += held == bc::Permission::Unique ? 1 : 0;
  }
}

void count(const Parts& parts, bc::MethodId id, PermissionCounts& counts) {
  const bc::Program& program = parts.vm.image.program();
  const bc::Method& method = program.methods[id];
  if (program.types[method.owner].isLibrary || method.isHidden || method.code.empty()) return;
  const bool isCloned = parts.vm.sharing.runsInTransactions(id);
  const bool isApplied = parts.features.isOn(Feature::Permissions);
  counts.specializations += method.isSpecialized && isCloned && isApplied ? 1 : 0;
  for (const bc::Instruction& instruction : method.code) {
    if (isCloned || isInAtomicBlock(method, instruction.scope)) count(program, instruction, isApplied, counts);
  }
}

std::string rowOf(const PermissionCounts& counts, std::string_view name) {
  return fmt::format("; {:>14} {:>15} {:>11}  {}\n", fmt::format("{} ({})", counts.readsRemoved, counts.reads),
                     fmt::format("{} ({})", counts.writesRemoved, counts.writes), counts.opensAdded, name);
}

}  // namespace

PermissionCounts countPermissions(const Parts& parts) {
  PermissionCounts counts;
  for (bc::MethodId id = 0; id < std::ssize(parts.vm.image.program().methods); id++) count(parts, id, counts);
  return counts;
}

std::string tabulatePermissions(const Parts& parts) {
  const bc::Program& program = parts.vm.image.program();
  std::string text = "; Access permissions: the opens removed (of all), and those added by rule 4\n";
  text += fmt::format("; {:>14} {:>15} {:>11}\n", "for read", "for write", "added");
  for (bc::MethodId id = 0; id < std::ssize(program.methods); id++) {
    PermissionCounts counts;
    count(parts, id, counts);
    if (counts.readsRemoved + counts.writesRemoved + counts.opensAdded != 0)
      text += rowOf(counts, bc::signature(program, id));
  }
  return text + rowOf(countPermissions(parts), "in all");
}

}  // namespace tamp::detail
