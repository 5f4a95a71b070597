// Checks one method against one contract, by following its bytecode until the state at each block stops changing. By
// then lambdas, loops, finally clauses and the rest of Java are all plain calls and jumps.
#pragma once

#include <functional>
#include <string>

#include "lang/bytecode/flow_graph.h"
#include "lang/permissions/variants.h"

namespace tamp::lang {

class Checker {
 public:
  Checker(Variants& variants, const Contract& contract);

  Variant run();

 private:
  // What wants a permission, in words. Made only for an error.
  using Use = std::function<std::string()>;

  // Control flow and errors (checker.cpp)
  State entryState() const;
  void walk(int block);
  void flowTo(bc::Pc target, State state);
  void flowToHandler();
  void execute();
  void leave();
  void define(Cell cell);
  template <typename... Arguments>
  void fail(bc::Pc pc, Diag kind, const Arguments&... arguments) {
    if (isFinal_) record({kind, spanAt(pc), {std::string(arguments)...}});
  }
  void record(Diagnostic error);
  Span spanAt(bc::Pc pc) const;
  std::string describe(bc::Register reg) const;
  std::string describeMethod(bc::MethodId id) const;
  static std::string describe(Provenance provenance);

  // Holding, giving and moving permissions (giving.cpp)
  bool isValue(CellId id) const;
  bool isUnborn(CellId id) const;
  bc::Register registerHolding(CellId id, bc::TypeId type) const;
  bool require(bc::Register reg, Permission wanted, const Use& use);
  bool requireWhole(CellId id, const Use& use);
  bool give(bc::Register reg, Permission wanted, const Use& use, Provenance::Kind why = Provenance::Kind::GivenAway);
  bool moveOut(CellId id);
  void handOver(bc::Register reg);

  // Fields and elements (accesses.cpp)
  bool access(bc::Register base, bool writes, const Use& use);
  bool claim(CellId holder, bool writes);
  void loadField();
  void loadExclusive(CellId holder);
  void storeField();
  void storeExclusive(CellId holder, bc::Register value);
  void capture();
  void blameLambda(Permission offered);
  bool isHandedToThread() const;

  // Calls (calls.cpp)
  void call();
  Contract chooseContract();
  bool mayEnsureUnique() const;
  bool isLibraryTailCall() const;
  void offerForGood(Contract& contract) const;
  std::optional<bc::Requirement> offerFor(size_t index, const Contract& declared) const;
  bool areApart(const Contract& contract);
  void endLoansAtCall(const Contract& contract);
  void takeResult(const Contract& contract, CellId receiver);

  const bc::Instruction& instruction() const { return method_.code[pc_]; }
  CellId cellIn(bc::Register reg) const { return state_.registers[reg]; }
  Provenance here(Provenance::Kind kind) const { return {kind, instruction().line}; }
  // Only the last walk, over states that have settled, leaves a mark.
  Step& step() { return isFinal_ ? variant_.steps[pc_] : (ignoredStep_ = {}); }
  bool isConstructor() const { return method_.name == "<init>"; }

  Variants& variants_;
  const bc::Program& program_;
  const bc::Method& method_;
  const bc::FlowGraph flow_;
  Variant variant_;
  std::vector<std::optional<State>> entries_;
  std::set<int> pending_;
  bool isFinal_ = false;
  Step ignoredStep_;

  State state_;
  bc::Pc pc_ = 0;
};

}  // namespace tamp::lang
