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
  // Where what the arguments carry is once a call has returned.
  struct Passed {
    Origins kept = 0;
    Origins inResult = 0;
  };

  // Control flow and errors (checker.cpp)
  State entryState() const;
  void walk(int block);
  void flowTo(bc::Pc target, State state);
  void flowToHandler();
  void execute();
  void commit();
  void leave();
  void define(Cell cell);
  template <typename... Arguments>
  void fail(bc::Pc pc, Diag kind, const Arguments&... arguments) {
    if (isFinal_) record({kind, spanAt(pc), {std::string(arguments)...}});
  }
  void record(Diagnostic error);
  Span spanAt(bc::Pc pc) const;
  std::string describe(bc::Register reg) const;
  static std::string describe(Provenance provenance);

  // Holding and giving permissions (giving.cpp)
  bool isValue(CellId id) const;
  bool isUnborn(CellId id) const;
  bool require(bc::Register reg, Permission wanted, const Use& use);
  // The receiver must then be told what the value carries, which is returned unless there is an error.
  std::optional<Origins> transfer(bc::Register reg, Permission wanted, const Use& use,
                                  Provenance::Kind why = Provenance::Kind::GivenAway);
  void give(bc::Register reg, Permission wanted, const Use& use, Provenance::Kind why = Provenance::Kind::GivenAway);
  void handOver(bc::Register reg);

  // Moving values out of fields (moves.cpp)
  bool canMoveOut(CellId id) const;
  bc::Register registerOfHolder(const Cell& cell) const;
  void moveOut(bc::Register reg, Permission given);
  void noteStored(CellId holder, Origins origins);
  void passOn(const Contract& contract, size_t index, Origins origins, Passed& passed);
  void hideHolesFrom(const Contract& contract, const Use& use);
  bool requireFilled(const std::function<bool(const Hole&)>& matters, const Use& deadline);
  bool requireWhole(CellId id, const Use& use);
  void closeHolesFor(State& state, bc::Pc handler) const;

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
  Passed passArguments(const Contract& contract);
  void lend(bc::Register argument, Permission wanted, const Use& use);
  Contract chooseContract();
  bool mayEnsureUnique() const;
  bool isLibraryTailCall() const;
  void offerForGood(Contract& contract) const;
  std::optional<bc::Requirement> offerFor(size_t index, const Contract& declared) const;
  bool areApart(const Contract& contract);
  void endLoansAtCall(const Contract& contract);
  void takeResult(const Contract& contract, CellId receiver, Origins carries);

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
  std::map<std::pair<bc::Pc, bc::Register>, size_t> moves_;  // Numbers them, for their origins.
  Origins everKept_ = 0;

  State state_;
  std::optional<State> lastThrown_;  // What the handler was last given by this block.
  bc::Pc pc_ = 0;
};

}  // namespace tamp::lang
