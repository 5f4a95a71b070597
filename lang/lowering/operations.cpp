#include "lang/lowering/operations.h"

#include <fmt/core.h>

#include "lang/lowering/code_generator.h"

namespace tamp::lang {
namespace {

using bc::Op;

// As in tamp.OpenCall. A clause's part is its Clause::When, and it has the bit of that number among the traits.
constexpr int kBoostedTrait = 1 << 5;
constexpr int kBlindTrait = 1 << 6;

class OperationLowering {
 public:
  OperationLowering(Worklist& worklist, MethodSymbol& method)
      : worklist_(worklist),
        linker_(worklist.linker()),
        owner_(*method.owner),
        operation_(*method.declaration->operation),
        callBase_(linker_.libraryClass("tamp.OpenCall")),
        calls_{.method = &method} {}

  void run(MethodId id) {
    ClassSymbol& runtime = linker_.libraryClass("tamp.OpenNesting");
    linker_.program().openCall = linker_.typeOf(callBase_);
    linker_.layOut(callBase_);
    worklist_.keepMethods(runtime);
    if (worklist_.flattensOperations()) worklist_.keepMethods(linker_.libraryClass("tamp.Flattening"));
    declareCallClass(id);
    generatePerform();
    worklist_.instantiate(calls_);
    generateEntry(id, runtime);
  }

 private:
  // Its fields are filled in a transaction and read outside it, and a rollback must leave them for the compensation.
  FieldId addField(std::string name, TypeId type) {
    return linker_.addField({.name = std::move(name), .owner = calls_.type, .type = type, .isUnlogged = true});
  }

  void declareCallClass(MethodId id) {
    MethodSymbol& method = *calls_.method;
    bc::Type type{.name = fmt::format("{}$$Call${}${}", owner_.binaryName, method.name.text(), id),
                  .sourcePath = owner_.file->path(),
                  .super = linker_.program().openCall,
                  .isLibrary = owner_.isLibrary,
                  .isInstantiated = true};
    type.simpleName = type.name.substr(type.name.rfind('.') + 1);
    calls_.type = linker_.addType(std::move(type));
    calls_.receiver = addField("this$0", linker_.typeOf(owner_));
    if (!method.result()->isVoid()) calls_.result = addField("$result", linker_.typeOf(method.result()));
    std::vector<const LocalSymbol*> variables(method.parameterSymbols.begin(), method.parameterSymbols.end());
    for (const VariableDecl* variable : operation_.variables->variables)
      variables.push_back(&variable->symbol->to<LocalSymbol>());
    for (const LocalSymbol* variable : variables) {
      calls_.variables.emplace_back(variable, addField(variable->name.string(), linker_.typeOf(variable->type())));
    }
  }

  MethodId addPart(std::string_view prefix, TypeId result, Position position) {
    const TypeId owner = linker_.typeOf(owner_);
    return linker_.addMethod({.name = fmt::format("{}${}", prefix, calls_.method->name.text()),
                              .owner = owner,
                              .parameters = {owner, calls_.type},
                              .result = result,
                              .line = linker_.lineOf(position)});
  }

  CodeGenerator generatorFor(MethodId part) { return {worklist_, part, owner_, calls_.method->name.text()}; }

  void generatePerform() {
    calls_.perform = linker_.addMethod({.name = "perform",
                                        .owner = calls_.type,
                                        .parameters = {calls_.type, bc::kInt},
                                        .result = bc::kBoolean,
                                        .isHidden = true});
    Builder code(worklist_, calls_.perform);
    const std::vector<Value> parameters = code.parameters();
    const std::vector<Value> arguments{code.load(calls_.receiver, parameters[0]), parameters[0]};
    for (const Clause* clause : operation_.clauses) {
      const auto when = static_cast<size_t>(clause->when);
      const MethodId part = addPart(Clause::kWords[when], bc::kBoolean, clause->span.begin);
      generatorFor(part).generateClause(calls_, *clause);
      const Label next = code.label();
      code.branch(bc::Condition::Eq, parameters[1], code.constant(bc::kInt, static_cast<int64_t>(when)), false, next);
      code.returnValue(code.invokeId(Op::Call, part, arguments));
      code.bind(next);
    }
    const MethodId body = addPart("body", linker_.typeOf(calls_.method->result()), calls_.method->span.begin);
    generatorFor(body).generateOperationBody(calls_);
    const Value result = code.invokeId(Op::Call, body, arguments);
    if (calls_.result != bc::kNone) code.store(calls_.result, parameters[0], result);
    code.returnValue(code.constant(bc::kBoolean, 1));
    code.finish();
  }

  int traits() const {
    int traits = owner_.has(kBoostedAtomic) ? kBoostedTrait : 0;
    if (operation_.locks.empty() && calls_.result != bc::kNone) traits |= kBlindTrait;
    for (const Clause* clause : operation_.clauses) traits |= 1 << static_cast<int>(clause->when);
    return traits;
  }

  void generateEntry(MethodId id, ClassSymbol& runtime) {
    Builder code(worklist_, id);
    code.setLine(code.method().line);
    const std::vector<Value> parameters = code.parameters();
    const Value call = code.compute(Op::New, calls_.type, {}, calls_.type);
    code.store(calls_.receiver, call, parameters[0]);
    for (size_t index = 1; index < parameters.size(); index++)
      code.store(calls_.variables[index - 1].second, call, parameters[index]);
    code.invokeStatic(runtime.binaryName, "invoke", {call, code.constant(bc::kInt, traits())});
    if (calls_.result != bc::kNone) code.returnValue(code.load(calls_.result, call));
    code.finish();
  }

  Worklist& worklist_;
  Linker& linker_;
  ClassSymbol& owner_;
  const Operation& operation_;
  ClassSymbol& callBase_;
  CallClass calls_;
};

}  // namespace

void lowerOperation(Worklist& worklist, MethodId id, MethodSymbol& method) {
  if (const ClassSymbol& owner = *method.owner; !worklist.allowsOpenNesting()) {
    worklist.linker().stop(Diag::OpenNestingUnsupported, owner.span, owner.name,
                           owner.has(kOpenAtomic) ? "openatomic" : "boostedatomic");
  }
  OperationLowering(worklist, method).run(id);
}

}  // namespace tamp::lang
