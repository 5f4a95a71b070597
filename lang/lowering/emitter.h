// Writes one method's instructions: registers, labels and scopes. It knows nothing of Java.
//
// What is emitted where control cannot reach is dropped, so its callers need not keep track of that.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "lang/bytecode/program.h"

namespace tamp::lang {

// A register, seen as one erased type. That may be narrower than int, or a supertype of the register's own.
struct Value {
  bc::Register reg = bc::kNone;
  bc::TypeId type = bc::kVoid;

  explicit operator bool() const { return reg != bc::kNone; }
};

enum class Label : int32_t { None = -1 };

class Emitter {
 public:
  explicit Emitter(std::span<const bc::TypeId> parameters);

  // Registers. A variable has a name, and its register is its own.
  Value parameter(size_t index, std::string name);
  Value variable(bc::TypeId type, std::string name);
  Value temporary(bc::TypeId type);
  bool isVariable(Value value) const { return value && !body_.registers[value.reg].name.empty(); }
  bc::TypeId registerType(Value value) const { return body_.registers[value.reg].type; }

  // Temporaries are freed in the reverse order of their making: all since the mark, apart from one that is kept.
  size_t mark() const { return temporaries_.size(); }
  void release(size_t mark, Value kept = {});

  // Instructions
  void setLine(int line, uint32_t position = 0) {
    line_ = line;
    position_ = position;
  }
  int line() const { return line_; }
  void emit(bc::Op op, std::initializer_list<Value> operands = {}, int64_t immediate = 0, Value result = {});
  Value compute(bc::Op op, bc::TypeId type, std::initializer_list<Value> operands = {}, int64_t immediate = 0);
  Value constant(bc::TypeId type, int64_t bits) { return compute(bc::Op::Const, type, {}, bits); }
  Value compare(bc::Condition condition, Value a, Value b);
  Value call(bc::Op op, bc::MethodId method, bc::TypeId result, std::span<const Value> arguments);
  Value copy(Value value);

  // These two are the last use of a temporary, so the instruction that has just computed it can be changed.
  void assign(Value target, Value value);
  void discard(Value value);

  // Control. A jump backwards must go to a label that control could reach when it was bound.
  struct Case {
    int32_t key;
    Label target;
  };
  bool isReachable() const { return isReachable_; }
  size_t size() const { return body_.code.size(); }
  Label label();
  void bind(Label label);
  void jump(Label target);
  void branch(bc::Condition condition, Value a, Value b, bool when, Label target);
  void branch(Value truth, bool when, Label target);
  void switchOn(Value key, std::vector<Case> cases, Label otherwise);

  // Scopes. Control must be able to reach the place where one is opened.
  bc::ScopeId scope() const { return scope_; }
  void resume(bc::ScopeId scope) { scope_ = scope; }
  bc::ScopeId open(bc::Scope::Kind kind);
  bc::ScopeId openUndoable();
  void commit();                       // Of the current scope, which it leaves.
  void bindTarget(bc::ScopeId scope);  // The handler, or the alternative after a retry, starts here.

  void moveInto(bc::Method& method);

 private:
  struct LabelState {
    bc::Pc pc = bc::kNone;
    bool isUsed = false;
  };

  bc::Pc here() const { return static_cast<bc::Pc>(body_.code.size()); }
  bc::Register addRegister(bc::TypeId type, std::string name);
  void append(bc::Instruction instruction);
  int32_t use(Label label);
  bc::Instruction* definitionOf(Value value);
  void resolveLabels();
  void dropUnusedRegisters();

  bc::Method body_;
  std::vector<bc::TypeId> parameters_;
  std::vector<bc::Register> temporaries_;  // In use, oldest first.
  std::unordered_map<bc::TypeId, std::vector<bc::Register>> freeTemporaries_;
  std::vector<LabelState> labels_;
  bc::ScopeId scope_ = bc::kNone;
  bc::ScopeId targetOf_ = bc::kNone;  // The scope whose target the next instruction is.
  bc::Pc lastJoin_ = bc::kNone;       // The latest place that a jump can reach.
  int line_ = 0;
  uint32_t position_ = 0;
  bool isReachable_ = true;
};

}  // namespace tamp::lang
