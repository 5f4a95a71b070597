#include "lang/permissions/reentry.h"

namespace tamp::lang {
namespace {

// A method, under the variant that it runs as if it has been checked.
using Callee = std::pair<bc::MethodId, VariantId>;

class ReentryFinder {
 public:
  ReentryFinder(const Variants& variants, std::span<const VariantId> declared)
      : program_(variants.program()), variants_(variants.all()), declared_(program_.methods.size(), kNoVariant) {
    for (const VariantId id : declared) declared_[variants_[id].contract.method] = id;
  }

  // A field among those lent or vacated that the call may use through a shared holder, or none.
  bc::FieldId reenteredBy(const bc::Instruction& call, const Step& step) {
    seen_.clear();
    pending_.clear();
    follow(call, step.callee);
    while (!pending_.empty()) {
      const auto [method, variant] = pending_.back();
      pending_.pop_back();
      for (bc::Pc pc = 0; const bc::Instruction& each : program_.methods[method].code) {
        const Step& own = stepOf(variant, pc++);
        if (own.isReentrant && (maskOf(each.id()) & (step.lent | step.vacated)) != 0) return each.id();
        if (bc::info(each.op).immediate == bc::Immediate::Method) follow(each, own.callee);
      }
    }
    return bc::kNone;
  }

 private:
  const Step& stepOf(VariantId variant, bc::Pc pc) const {
    if (variant == kNoVariant) return none_;
    const auto found = variants_[variant].steps.find(pc);
    return found != variants_[variant].steps.end() ? found->second : none_;
  }

  void reach(bc::MethodId method, VariantId variant) {
    const Callee callee{method, variant != kNoVariant ? variant : declared_[method]};
    if (seen_.insert(callee).second) pending_.push_back(callee);
  }

  void follow(const bc::Instruction& call, VariantId chosen) {
    if (call.op == bc::Op::Call) return reach(call.id(), chosen);
    for (size_t index = 0; const bc::Method::Target& target : program_.methods[call.id()].targets) {
      const VariantId variant = chosen == kNoVariant ? kNoVariant : variants_[chosen].targets[index++];
      if (chosen == kNoVariant || variant != kNoVariant) reach(target.method, variant);
    }
  }

  const bc::Program& program_;
  const std::deque<Variant>& variants_;
  std::vector<VariantId> declared_;
  const Step none_{};
  std::set<Callee> seen_;
  std::vector<Callee> pending_;
};

}  // namespace

std::vector<Diagnostic> findReentries(const Variants& variants, std::span<const VariantId> declared) {
  const bc::Program& program = variants.program();
  ReentryFinder finder(variants, declared);
  std::vector<Diagnostic> errors;
  for (const VariantId id : declared) {
    for (const auto& [pc, step] : variants.all()[id].steps) {
      const bc::Instruction& call = program.methods[variants.all()[id].contract.method].code[pc];
      const bc::FieldId field = (step.lent | step.vacated) == 0 ? bc::kNone : finder.reenteredBy(call, step);
      if (field == bc::kNone) continue;
      errors.push_back({(maskOf(field) & step.lent) != 0 ? Diag::LentFieldReentered : Diag::VacatedFieldReentered,
                        {call.position, call.position},
                        {describeMethod(program, call.id()), std::string(nameOf(program.fields[field].permission)),
                         program.fields[field].name}});
    }
  }
  return errors;
}

}  // namespace tamp::lang
