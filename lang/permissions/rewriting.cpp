#include "lang/permissions/rewriting.h"

#include <algorithm>
#include <functional>

#include "lang/bytecode/verifier.h"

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
  using MethodFor = std::function<bc::MethodId(VariantId)>;

  MethodRewriter(const bc::Program& program, const Variant& variant, bool marks, MethodFor methodFor)
      : program_(program),
        original_(program.methods[variant.contract.method]),
        variant_(variant),
        method_(original_),
        marks_(marks),
        methodFor_(std::move(methodFor)) {}

  bc::Method run() {
    for (const auto& [pc, step] : variant_.steps) {
      for (const Emptying& emptying : step.empties) {
        if (emptying.holder == bc::kNone && !program_.fields[emptying.field].isStatic) keepHolderOf(emptying.load);
      }
    }
    method_.code.clear();
    std::vector<bc::Pc> starts;
    for (bc::Pc pc = 0; pc < std::ssize(original_.code); ++pc) {
      starts.push_back(static_cast<bc::Pc>(method_.code.size()));
      at_ = original_.code[pc];
      if (holders_.contains(pc)) insert({.op = Op::Move, .result = holders_[pc], .a = at_.a});
      const auto step = variant_.steps.find(pc);
      if (step != variant_.steps.end()) {
        apply(step->second, pc);
      } else {
        method_.code.push_back(at_);
      }
    }
    retarget(method_, starts);
    method_.scopes.insert(method_.scopes.end(), addedScopes_.begin(), addedScopes_.end());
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

  void apply(const Step& step, bc::Pc pc) {
    std::vector<bc::Instruction> restores;
    for (const Emptying& emptying : step.empties) {
      const bc::TypeId type = program_.fields[emptying.field].type;
      if (emptying.isUndoneByThrow) {
        const bc::Register old = addRegister(type);
        insert(loadOf(emptying, old));
        restores.push_back(storeOf(emptying, old));
      }
      const bc::Register null = addRegister(type);
      insert({.op = Op::Const, .result = null});
      insert(storeOf(emptying, null));
    }
    if (!restores.empty()) openCatch();
    if (marks_) mark(step);
    method_.code.push_back(at_);
    if (!restores.empty()) closeCatch(restores, pc + 1);
  }

  // The first load has claimed the holder, if that was needed.
  bc::Instruction loadOf(const Emptying& emptying, bc::Register result) const {
    if (program_.fields[emptying.field].isStatic)
      return {.op = Op::GetStatic, .result = result, .immediate = emptying.field};
    return {.op = Op::GetField,
            .permission = marks_ ? emptying.held : Permission::Share,
            .result = result,
            .a = emptying.holder != bc::kNone ? emptying.holder : holders_.at(emptying.load),
            .immediate = emptying.field};
  }

  bc::Instruction storeOf(const Emptying& emptying, bc::Register value) const {
    bc::Instruction store = loadOf(emptying, bc::kNone);
    const bool isStatic = store.op == Op::GetStatic;
    store.op = isStatic ? Op::PutStatic : Op::PutField;
    (isStatic ? store.a : store.b) = value;
    return store;
  }

  void openCatch() {
    const auto id = static_cast<bc::ScopeId>(method_.scopes.size() + addedScopes_.size());
    addedScopes_.push_back({.parent = at_.scope, .entry = static_cast<bc::Pc>(method_.code.size())});
    insert({.op = Op::Try, .immediate = id});
    at_.scope = id;
  }

  // `next` is in the original code, like the targets of all jumps so far.
  void closeCatch(std::span<const bc::Instruction> handler, bc::Pc next) {
    insert({.op = Op::Jump, .immediate = next});
    at_.scope = addedScopes_.back().parent;
    addedScopes_.back().target = static_cast<bc::Pc>(method_.code.size());
    const bc::Register thrown = addRegister(bc::findImpliedTypes(program_).throwable);
    insert({.op = Op::Caught, .result = thrown});
    for (const bc::Instruction& each : handler) insert(each);
    insert({.op = Op::Throw, .a = thrown});
  }

  void mark(const Step& step) {
    at_.permission = step.held;
    for (const bc::Register reg : step.handsOver) insert({.op = Op::HandOver, .a = reg});
    if (step.claims) {
      const bool isStatic = program_.fields[at_.id()].isStatic;
      insert({.op = isStatic ? Op::ClaimStatic : Op::Claim,
              .a = isStatic ? bc::kNone : at_.a,
              .immediate = at_.immediate});
    }
    if (step.callee != kNoVariant) at_.immediate = methodFor_(step.callee);
  }

  const bc::Program& program_;
  const bc::Method& original_;
  const Variant& variant_;
  bc::Method method_;
  bool marks_;
  MethodFor methodFor_;
  std::map<bc::Pc, bc::Register> holders_;
  std::vector<bc::Scope> addedScopes_;
  bc::Instruction at_;  // The one that is being rewritten.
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
    bc::Method method =
        MethodRewriter(program_, variant, marksAccesses_, [this](VariantId callee) { return methodFor(callee); }).run();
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
