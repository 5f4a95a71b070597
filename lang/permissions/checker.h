// Checks one method against one contract, by following its bytecode until the state at each block stops changing. By
// then lambdas, loops, finally clauses and the rest of Java are all plain calls and jumps.
#pragma once

#include <functional>
#include <string>

#include "lang/bytecode/flow_graph.h"
#include "lang/permissions/variants.h"

namespace tamp::lang {

// Runs a Checker, and again with other tactics for as long as those may help.
Variant checkBody(Variants& variants, const Contract& contract);

// The choices at calls that turn out right or wrong only later in the method.
struct Tactics {
  std::set<bc::Pc> callsWithoutView;
  bool infersAllResults = false;
};

// What a caller can give for one argument beyond what is asked.
struct Offer {
  size_t index;
  bc::Requirement requirement;
  bc::TypeId type;
  bool isView;
};

class Checker {
 public:
  Checker(Variants& variants, const Contract& contract, const Tactics& tactics);

  Variant run();
  // After a run that has failed.
  std::optional<Tactics> betterTactics() const;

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
  bc::BitSet neededBefore(bc::Pc pc) const;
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
  bool isValue(CellId id) const { return facts_.isValue(state_.cells[id].type); }
  bool isUnborn(CellId id) const;
  bool require(bc::Register reg, Permission wanted, const Use& use);
  // Like give, but returns what the value carries in place of counting that as kept. Nothing after an error.
  std::optional<Origins> transfer(bc::Register reg, Permission wanted, const Use& use,
                                  Provenance::Kind why = Provenance::Kind::GivenAway);
  void give(bc::Register reg, Permission wanted, const Use& use, Provenance::Kind why = Provenance::Kind::GivenAway);
  static std::string_view whyBorrowed(const Cell& cell);
  void handOver(bc::Register reg);

  // Moving values out of fields (moves.cpp)
  bool canMoveOut(CellId id) const;
  bc::Register registerOfHolder(const Cell& cell) const;
  bool isAbandoned(CellId id) const;
  void moveOut(bc::Register reg, Permission given);
  void noteStored(CellId holder, Origins origins);
  void passOn(const Contract& contract, size_t index, Origins origins, Passed& passed);
  void hideHolesFrom(const Contract& contract);
  bool requireFilled(const std::function<bool(const Hole&)>& matters, const Use& deadline);
  bool requireWhole(CellId id);
  void closeHolesFor(State& state, bc::Pc handler) const;

  // Clauses that an exception undoes (undoing.cpp)
  void addNeededAfterUndo(bc::Pc pc, bc::BitSet& needed) const;
  void begin();
  void undo();
  bool mayBeCarriedAway(const Cell& cell) const;
  void keepOnlyRemainder(State& restored, bc::Register reg, const bc::Scope& scope) const;
  void refuseTakingIfUndone(FieldMask fields);

  // Fields and elements (accesses.cpp)
  bool access(bc::Register base, bool writes, const Use& use);
  bool accessField(bool writes);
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
  std::string describeCallee(const bc::Requirement& needs) const;
  void lend(bc::Register argument, Permission wanted, const Use& use);
  bool areApart(const Contract& contract);
  bool holdsArgument(CellId id) const;
  bool isBeneathWritableArgument(CellId id, const Contract& contract) const;
  void endLoansAtCall(const Contract& contract);
  Provenance provenanceOfResult(const Contract& contract) const;
  void takeResult(const Contract& contract, Origins carries);
  void takeObject(const Contract& contract, Origins carries);

  // Choosing a callee's contract (offers.cpp)
  Contract chooseContract();
  Contract negotiate(const Contract& declared, std::span<const Offer> offers);
  std::optional<Contract> accept(const Contract& contract);
  std::optional<Offer> offerFor(size_t index, const Contract& declared) const;
  bool overlapsOtherArgument(size_t index) const;
  bool mayEnsureUnique();
  bool oftenMakesUnique(bc::TypeId made) const;
  bool isLibraryTailCall() const;
  Contract ensuringUnique(Contract contract) const;

  // Results that borrow from arguments (views.cpp)
  std::vector<Contract> waysToTieResult(const Contract& contract) const;
  bool constructsNewView() const;
  Contract asView(Contract contract, Permission atMost) const;
  void tieToArguments(CellId view, const Contract& contract);
  void loadBacking(CellId view);
  bool canBackView(CellId id) const;
  bool storesBorrowedBacking() const;
  void returnTied();
  void regretView(CellId id);

  const bc::Instruction& instruction() const { return method_.code[pc_]; }
  CellId cellIn(bc::Register reg) const { return state_.registers[reg]; }
  Provenance here(Provenance::Kind kind) const { return {kind, instruction().line}; }
  // Only the last walk, over states that have settled, leaves a mark.
  Step& step() { return isFinal_ ? variant_.steps[pc_] : (ignoredStep_ = {}); }
  const bc::Method& callee() const { return program_.methods[instruction().id()]; }
  std::span<const bc::Register> arguments() const { return method_.argumentsOf(instruction()); }
  bool isLibrary(const bc::Method& method) const { return program_.types[method.owner].isLibrary; }
  bool isUnderConstruction(CellId id) const { return isConstructor(method_) && id == cellIn(0); }

  Variants& variants_;
  const bc::Program& program_;
  const TypeFacts& facts_;
  const Tactics& tactics_;
  const bc::Method& method_;
  const bc::FlowGraph flow_;
  Variant variant_;
  std::vector<std::optional<State>> entries_;
  std::set<int> pending_;
  bool isFinal_ = false;
  Step ignoredStep_;
  std::map<std::pair<bc::Pc, bc::Register>, size_t> moves_;  // Numbers them, for their origins.
  Origins everKept_ = 0;
  std::set<bc::Pc> regrettedViews_;
  bool couldInferMore_ = false;

  State state_;
  std::optional<State> lastThrown_;  // What the handler was last given by this block.
  bc::Pc pc_ = 0;
  bc::TypeId objector_ = bc::kNone;  // The class for which the current call last refused an offer.
};

}  // namespace tamp::lang
