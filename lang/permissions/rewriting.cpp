#include "lang/permissions/rewriting.h"

#include <algorithm>
#include <functional>

namespace tamp::lang {
namespace {

using bc::Op;

void retarget(bc::Method& method, const std::vector<bc::Pc>& starts) {
  for (bc::Instruction& instruction : method.code) {
    if (bc::info(instruction.op).immediate == bc::Immediate::Target) instruction.immediate = starts[instruction.id()];
  }
  for (bc::SwitchTable& table : method.switches) {
    for (bc::SwitchTable::Case& entry : table.cases) entry.target = starts[entry.target];
    table.otherwise = starts[table.otherwise];
  }
  for (bc::Scope& scope : method.scopes) {
    scope.entry = starts[scope.entry];
    if (scope.target != bc::kNone) scope.target = starts[scope.target];
  }
}

class MethodRewriter {
 public:
  MethodRewriter(const bc::Program& program, const bc::Method& original, const Variant& variant, bool marks)
      : program_(program), original_(original), variant_(variant), method_(original), marks_(marks) {}

  bc::Method run(const std::function<bc::MethodId(VariantId)>& methodFor) {
    for (const auto& [pc, step] : variant_.steps) {
      for (const Emptying& emptying : step.empties) {
        if (emptying.holder == bc::kNone && !program_.fields[emptying.field].isStatic) keepHolderOf(emptying.load);
      }
    }
    method_.code.clear();
    std::vector<bc::Pc> starts;
    for (bc::Pc pc = 0; bc::Instruction instruction : original_.code) {
      starts.push_back(static_cast<bc::Pc>(method_.code.size()));
      at_ = instruction;
      if (holders_.contains(pc)) insert({.op = Op::Move, .result = holders_[pc], .a = instruction.a});
      if (const auto step = variant_.steps.find(pc++); step != variant_.steps.end()) {
        for (const Emptying& emptying : step->second.empties) empty(emptying);
        if (marks_) mark(instruction, step->second, methodFor);
      }
      method_.code.push_back(instruction);
    }
    retarget(method_, starts);
    return std::move(method_);
  }

 private:
  bc::Register addRegister(bc::TypeId type) {
    method_.registers.push_back({type});
    return static_cast<bc::Register>(method_.registers.size() - 1);
  }

  void insert(bc::Instruction instruction) {
    instruction.scope = at_.scope;
    instruction.line = at_.line;
    method_.code.push_back(instruction);
  }

  // Its own register may hold something else by the time of the move.
  void keepHolderOf(bc::Pc load) {
    const bc::Instruction& instruction = original_.code[load];
    if (!holders_.contains(load)) holders_[load] = addRegister(program_.fields[instruction.id()].owner);
  }

  // The load has claimed the holder, if that was needed.
  void empty(const Emptying& emptying) {
    const bc::Field& field = program_.fields[emptying.field];
    const bc::Register null = addRegister(field.type);
    insert({.op = Op::Const, .result = null});
    if (field.isStatic) return insert({.op = Op::PutStatic, .a = null, .immediate = emptying.field});
    insert({.op = Op::PutField,
            .permission = marks_ ? emptying.held : Permission::Share,
            .a = emptying.holder != bc::kNone ? emptying.holder : holders_.at(emptying.load),
            .b = null,
            .immediate = emptying.field});
  }

  void mark(bc::Instruction& instruction, const Step& step, const std::function<bc::MethodId(VariantId)>& methodFor) {
    instruction.permission = step.held;
    for (const bc::Register reg : step.handsOver) insert({.op = Op::HandOver, .a = reg});
    if (step.claims) {
      const bool isStatic = program_.fields[instruction.id()].isStatic;
      insert({.op = isStatic ? Op::ClaimStatic : Op::Claim,
              .a = isStatic ? bc::kNone : instruction.a,
              .immediate = instruction.immediate});
    }
    if (step.callee != kNoVariant) instruction.immediate = methodFor(step.callee);
  }

  const bc::Program& program_;
  const bc::Method& original_;
  const Variant& variant_;
  bc::Method method_;
  bool marks_;
  std::map<bc::Pc, bc::Register> holders_;
  bc::Instruction at_;
};

class ProgramRewriter {
 public:
  ProgramRewriter(bc::Program& program, const Variants& variants, bool marksAccesses)
      : program_(program), variants_(variants.all()), marksAccesses_(marksAccesses) {}

  void run(std::span<const VariantId> declared) {
    for (const VariantId id : declared) pending_.emplace_back(id, ids_[id] = variants_[id].contract.method);
    std::map<bc::MethodId, bc::Method> rewritten;
    for (; !pending_.empty(); pending_.pop_front())
      rewritten[pending_.front().second] = build(variants_[pending_.front().first], pending_.front().second);
    program_.methods.resize(program_.methods.size() + copies_);
    for (auto& [id, method] : rewritten) program_.methods[id] = std::move(method);
  }

 private:
  // A copy is of use only if it is given more than share or pure.
  bc::MethodId methodFor(VariantId id) {
    const Contract& contract = variants_[id].contract;
    const bc::Method& original = program_.methods[contract.method];
    auto isAsGood = [](const bc::Requirement& offered, const bc::Requirement& asked) {
      return offered.permission <= Permission::Pure || offered.permission == asked.permission;
    };
    if ((original.isNative && !contract.isVirtual) ||
        std::ranges::equal(contract.requirements, original.requirements, isAsGood))
      return contract.method;
    const auto [entry, isNew] = ids_.try_emplace(id, static_cast<bc::MethodId>(program_.methods.size() + copies_));
    if (isNew) {
      ++copies_;
      pending_.emplace_back(*entry);
    }
    return entry->second;
  }

  bc::Method build(const Variant& variant, bc::MethodId id) {
    const bc::Method& original = program_.methods[variant.contract.method];
    bc::Method method = MethodRewriter(program_, original, variant, marksAccesses_).run([this](VariantId callee) {
      return methodFor(callee);
    });
    if (id == variant.contract.method) return method;
    method.isSpecialized = true;
    method.requirements = variant.contract.requirements;
    if (!variant.contract.isVirtual) {
      method.targets.clear();
      return method;
    }
    // It only names the targets, unless it is one of Object's, which an array may run.
    if (method.owner != bc::kObject) method.code.clear();
    for (size_t index = 0; index < method.targets.size(); ++index) {
      if (variant.targets[index] != kNoVariant) method.targets[index].method = methodFor(variant.targets[index]);
    }
    return method;
  }

  bc::Program& program_;
  const std::deque<Variant>& variants_;
  bool marksAccesses_;
  std::map<VariantId, bc::MethodId> ids_;
  std::deque<std::pair<VariantId, bc::MethodId>> pending_;
  size_t copies_ = 0;
};

}  // namespace

void rewrite(bc::Program& program, const Variants& variants, std::span<const VariantId> declared, bool marksAccesses) {
  ProgramRewriter(program, variants, marksAccesses).run(declared);
}

}  // namespace tamp::lang
