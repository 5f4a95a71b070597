// Turns the attributed tree of one method into its bytecode.
//
// A local variable's register serves directly as an operand, unless a later operand assigns the variable. A value
// keeps its erased type until some use needs a narrower one, which is where Java throws on a polluted heap.
#pragma once

#include <functional>
#include <map>

#include "lang/lowering/builder.h"

namespace tamp::lang {

class CodeGenerator {
 public:
  // The host's name goes into those of the lambdas within.
  CodeGenerator(Worklist& worklist, MethodId method, ClassSymbol& owner, std::string_view hostName);

  // One of these is called, once.
  void generateMethod(MethodSymbol& method);
  void generateConstructor(MethodSymbol& constructor);
  void generateStaticInitializer();
  void generateLambdaBody(const Closure& closure);
  void generateFunction(const Closure& closure);  // The closure's implementation of an interface's method.
  // These two take the receiver and the object for the call.
  void generateOperationBody(const CallClass& calls);
  void generateClause(const CallClass& calls, const Clause& clause);

 private:
  using Action = std::function<void()>;
  using Values = std::vector<Value>;

  // A variable, with its object, or its array and index, already evaluated.
  struct Place {
    enum class Kind : uint8_t { Local, Field, Element };
    Kind kind = Kind::Local;
    Value base;  // The local itself, the object if there is one, or the array.
    Value index;
    FieldId field = bc::kNone;
  };

  // A construct that a jump may leave: the target of the jump, or one with something to do on the way out.
  struct Enclosure {
    const Node* node = nullptr;
    Label breakLabel = Label::None;
    Label continueLabel = Label::None;
    // A switch expression puts its value in `result`; or, as a condition, continues if its value is `continuesWhen`.
    Value result;
    bool continuesWhen = false;
    Action onExit;
    bc::ScopeId exitScope = bc::kNone;
  };

  // Methods, constructors and initializers (generate_bodies.cpp)
  void bindParameters(std::span<LocalSymbol* const> symbols, size_t first);
  void finish(Position end);
  void generateBody(const MethodSymbol& method, const Block& block);
  size_t bindHiddenParameters();
  void storeHiddenFields();
  void callSuperConstructor(MethodSymbol& constructor, size_t firstDeclared);
  void storeComponents(size_t firstDeclared);
  void runInitializers(bool ofStatics);
  void initializeField(const VariableDecl& declaration);
  void storeEnumValues();

  // The parts of open and boosted methods (generate_operations.cpp)
  void withCallVariables(const CallClass& calls, const Action& body);
  void saveCallVariables(const CallClass& calls);
  FieldId callField(std::string_view name);
  void openTransaction(const CallClass& calls, const Action& body);

  // Variables and instances (generate_variables.cpp)
  Value local(const LocalSymbol& symbol);
  Value instanceOf(const ClassSymbol& symbol);
  Value read(const NameExpr& name);
  Value objectOf(const NameExpr& name);
  Place placeOf(const Expr& target, List<Expr> later = {});
  Value load(const Place& place);
  Value store(const Place& place, Value value);
  Value heldAcross(Value value, List<Expr> later);
  bool assigns(const Node& node, bc::Register reg) const;
  Value assignment(const Assign& assign);
  Value increment(const Unary& unary, bool isUsed);

  // Expressions (generate_expressions.cpp)
  Value evaluate(const Expr& expression);
  Value evaluateAs(const Expr& expression, TypeId type);
  Value evaluateAs(const Expr& expression, const Type* type) { return evaluateAs(expression, linker_.typeOf(type)); }
  Value evaluateTyped(const Expr& expression) { return evaluateAs(expression, expression.type); }
  Value convertFrom(const Type* type, Value value, TypeId to);
  void evaluateForEffect(const Expr& expression);
  Value dispatch(const Expr& expression);
  Value unary(const Unary& unary);
  Value binary(const Binary& binary);
  std::pair<Value, Value> operandsOf(const Binary& binary);
  Value arithmetic(BinaryOp op, Value left, Value right);
  Value concatenation(const Binary& binary);
  void appendOperands(Value text, const Expr& operand);
  Value conditional(const Conditional& conditional);
  Value cast(const Cast& cast);
  Value typeTest(const InstanceOf& test);
  Value truthOf(const Expr& condition);
  void branch(const Expr& condition, bool when, Label target);
  void branchOnLogical(const Binary& binary, bool when, Label target);
  void branchOnConditional(const Conditional& conditional, bool when, Label target);
  void branchOnPattern(const InstanceOf& test, bool when, Label target);

  // Calls, objects, arrays and closures (generate_calls.cpp)
  using ArgumentSource = std::function<Value(size_t index, TypeId type)>;
  Value call(const Call& call);
  Value compareAndSet(const Call& call);
  void addArguments(Values& values, const Callee& callee, List<Expr> arguments);
  void addArguments(Values& values, const Callee& callee, size_t count, const ArgumentSource& argument);
  void addOuterInstance(Values& values, const Expr* written, const ClassSymbol* implicit, List<Expr> later);
  void construct(MethodSymbol& constructor, Values arguments);
  void constructorCall(const ConstructorCall& call);
  Value newObject(const New& creation, const Values& nameAndOrdinal = {});
  Value newArray(const NewArray& creation);
  Value newNestedArray(TypeId type, std::span<const Value> lengths);
  Value arrayOf(TypeId type, size_t count, const ArgumentSource& element);
  Value arrayInitializer(const ArrayInitializer& initializer, TypeId type);
  Value newClosure(const FunctionalExpr& expression);
  Value callReference(const MethodReference& reference, Value receiver, std::span<const Value> arguments);

  // Statements (generate_statements.cpp)
  void execute(const Stmt& statement);
  void execute(List<Stmt> statements);
  void dispatch(const Stmt& statement);
  void declare(const VariableDecl& variable);
  void ifStatement(const If& statement);
  void loop(const Stmt& statement, const Expr* condition, const Stmt& body, List<Expr> updates = {});
  void doWhile(const DoWhile& statement);
  void forLoop(const For& statement);
  void forEach(const ForEach& statement);
  void countUpTo(Value limit, const std::function<void(Value index, Label end)>& body);
  void loopBody(const Stmt& statement, const Stmt& body, Label end);
  void labeled(const Labeled& statement);
  Value switchExpression(const SwitchExpr& expression);
  void branchOnSwitch(const SwitchExpr& expression, bool when, Label target);
  void switchCases(Enclosure enclosure, const SwitchBody& body);
  void selectCase(const SwitchBody& body, std::span<const Label> starts, Label otherwise);
  void selectString(const SwitchBody& body, Value selector, std::span<const Label> starts, Label otherwise);

  // Jumps, handlers and monitors (generate_exits.cpp)
  void within(Enclosure enclosure, const Action& body);
  size_t indexOf(const Node& target) const;
  void leaveAndThen(size_t remaining, const Action& last);
  void jumpOut(const Node& target, Label Enclosure::* label);
  void yield(const Yield& statement);
  void returnStatement(const Return& statement);
  void throwStatement(const Throw& statement);
  void catching(const Action& body, const Action& onExit, const std::function<void(Value thrown)>& handler);
  void handlerOf(bc::ScopeId scope, const std::function<void(Value thrown)>& handler);
  void finallyDo(const Action& body, const Action& onExit);
  void tryStatement(const Try& statement);
  void catchClauses(List<Catch> clauses, Value thrown);
  void withResources(List<Resource> resources, const Block& body);
  void synchronizedStatement(const Synchronized& statement);
  void synchronizedOn(Value monitor, const Action& body);

  // Transactions (generate_transactions.cpp)
  bc::ScopeId transaction(const Action& body);
  void atomicBody(const MethodSymbol& method, const Action& body);
  void atomicStatement(const Atomic& statement);
  void alternatives(const Atomic& statement);
  void alternative(const Atomic& statement, size_t index);
  void undoingOn(TypeList exceptions, const Action& body, const std::function<void(Value thrown)>& handler);
  void undoIfAnyOf(TypeList exceptions, Value thrown);

  void locate(Position position) { code_.setLine(owner_.file->lineOf(position), position); }

  Worklist& worklist_;
  Linker& linker_;
  Builder code_;
  ClassSymbol& owner_;
  std::string_view hostName_;
  Value this_;
  Value outerInstance_;    // In a constructor.
  Values nameAndOrdinal_;  // In an enum's constructor.
  std::unordered_map<const LocalSymbol*, Value> locals_;
  std::map<std::pair<std::string_view, TypeId>, Value> registersByName_;
  std::vector<Enclosure> enclosures_;
};

inline bool isShift(BinaryOp op) { return op >= BinaryOp::Shl && op <= BinaryOp::Ushr; }

// Vm.compareAndSet, which is an instruction and no method.
bool isCompareAndSet(const MethodSymbol& method);

}  // namespace tamp::lang
