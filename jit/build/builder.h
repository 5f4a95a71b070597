// Translates a method's bytecode to SSA form, either as a whole graph or into one as an inlined call.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>

#include "jit/compilation.h"
#include "lang/bytecode/flow_graph.h"

namespace tamp::jit {

void buildGraph(Compilation& compilation);

class Builder {
 public:
  struct Return {
    Block* block;  // Left without a terminator.
    Node* value;
  };

  // `caller` is null for the method being compiled.
  Builder(Compilation& compilation, const vm::Method& method, const Origin* caller);

  // Continues `start`, which has no terminator.
  std::vector<Return> build(Block* start, std::span<Node* const> arguments);

 private:
  using Registers = std::vector<Node*>;

  // An outermost atomic block is built twice: to speculate, and to run solo or in hardware.
  enum Version : uint8_t { kMain, kShortcut, kVersions };

  struct Edge {
    Block* from;
    std::vector<Node*> liveValues;
  };
  struct Target {
    std::vector<Edge> edges;
    Block* block = nullptr;
    std::vector<std::pair<bc::Register, Node*>> loopPhis;
  };
  struct OpenScope {
    Scope* scope = nullptr;
    std::map<bc::Register, int> slots;
    bool isFlattened = false;
  };

  // Control flow: builder.cpp
  std::vector<int> orderBlocks();
  void buildBlock(int index, Target& target);
  void mergeEdges(const bc::FlowGraph::Block& source, Target& target, bool isHeader);
  void goTo(bc::Pc pc);
  void forEachSuccessor(size_t count, const std::function<void(size_t)>& action);
  void branch(const bc::Instruction& instruction);
  void switchOn(const bc::Instruction& instruction);

  // Handlers and atomic blocks: scopes.cpp
  void enterTry(bc::ScopeId id);
  void begin(bc::ScopeId id);
  bool flattens(bc::ScopeId id) const;
  int routeOf(bc::ScopeId id) const;
  Block* startRestartLoop(bc::ScopeId id);

  Node* commit(bc::ScopeId id);
  void noteInputs(bc::ScopeId id);
  void noteForProfile(Op note, bc::ScopeId id);
  void enterAtomic(bc::ScopeId id, Mode mode, Block* restart);
  void enterScope(Scope* scope, const std::function<void()>& buildPad);
  bc::BitSet assignedWithin(bc::ScopeId id) const;
  Version versionIn(bc::ScopeId id) const;
  Scope* scopeFor(bc::ScopeId id) const;
  void assign(bc::Register reg, Node* value, bc::ScopeId scope);
  void saveAll(const OpenScope& open);

  // Native methods: natives.cpp
  Node* callNative(std::span<Node* const> arguments);

  // Everything else: operations.cpp
  Node* translate(const bc::Instruction& instruction);
  Node* arithmetic(const bc::Instruction& instruction);
  Node* guardPermission(const bc::Instruction& instruction);
  Node* fieldAccess(const bc::Instruction& instruction);
  Node* elementAccess(const bc::Instruction& instruction);
  Node* call(const bc::Instruction& instruction);
  Node* checkedNonNull(bc::Register reg);
  void initialize(const vm::Class& type);
  Node* typed(Node* value, bc::TypeId type) const;

  Node* emit(Op op, Type type = Type::None, std::vector<Node*> inputs = {}, int64_t immediate = 0);
  Mode mode() const { return graph_.modeIn(block_); }

  Compilation& compilation_;
  Graph& graph_;
  const vm::Method& method_;
  const bc::Method& code_;
  const Origin* caller_;
  std::optional<bc::FlowGraph> flow_;
  std::vector<bool> isLoopHeader_;
  std::vector<std::array<Target, kVersions>> targets_;
  std::vector<std::array<OpenScope, kVersions>> scopes_;
  std::vector<Return> returns_;
  Scope* outerScope_ = nullptr;

  // Where the builder is.
  Block* block_ = nullptr;
  Version version_ = kMain;
  Registers registers_;
  bc::Pc pc_ = 0;
  const Origin* origin_ = nullptr;
};

}  // namespace tamp::jit
