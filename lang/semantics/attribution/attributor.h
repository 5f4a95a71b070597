// Attribution: gives every expression its type and every name its meaning, and reports what is ill-typed.
//
// An expression goes through one of three doors. `attribute` is for one that stands alone, and `check` for one with a
// known target. Where the target depends on overload resolution, `prepare` makes an Argument and `finish` completes it.
#pragma once

#include <unordered_set>

#include "lang/semantics/attribution/captures.h"
#include "lang/semantics/declarations.h"
#include "lang/semantics/inference/overloads.h"

namespace tamp::lang {

class Attributor : public FunctionalAttributor {
 public:
  Attributor(Context& context, ClassTable& classes, Resolver& resolver, Declarations& declarations)
      : context_(context), types_(context.types), classes_(classes), resolver_(resolver), declarations_(declarations) {}

  // members.cpp. Each does its work once.
  void attributeClass(ClassSymbol& symbol);
  void attributeMethod(MethodSymbol& method);
  void attributeField(FieldSymbol& field);
  void attributeInitializers(ClassSymbol& symbol, bool ofStatics);
  void finishCaptures() { captures_.finish(); }

  void attributeWith(Argument& argument, TypeList parameters) override;

 private:
  // Where a call is written, and what it passes.
  struct CallSite {
    Expr* expr;
    Word word;
    std::vector<Argument*> arguments;
    TypeVector typeArguments;
  };

  // The methods that a call may mean.
  struct Callable {
    MethodGroup group;
    const Type* accessedThrough = nullptr;  // As Resolver::isAccessible wants it.
    const ClassType* created = nullptr;     // For a constructor. With a diamond, its arguments are its parameters.
    bool isDiamond = false;
  };

  enum class NameUse : uint8_t { Value, Target, UpdatedTarget, Qualifier };

  // members.cpp
  bool isChecked(const Environment& environment) const;
  void attributeInitializer(Initializer& initializer, ClassSymbol& owner);
  void declareParameters(MethodSymbol& method, Environment& environment);
  void beginConstructor(MethodSymbol& constructor, const Environment& environment);
  void attributeLocalClass(ClassDecl& declaration, Environment& environment);
  LocalSymbol* newLocal(Word word, const Type* type, LocalSymbol::Role role, const Environment& environment);
  LocalSymbol* newLocal(VariableDecl& variable, const Type* type, LocalSymbol::Role role,
                        const Environment& environment);
  void declare(LocalSymbol* local, Environment& environment);

  // annotations.cpp
  void attributeAnnotations(const Modifiers& modifiers, std::string_view place, const Environment& environment);
  void attributeAnnotation(Annotation& annotation, const Environment& environment);
  void checkAnnotationValue(Expr* value, const Type* type, const Environment& environment);
  void readRollbackOn(MethodSymbol& method, const Environment& environment);

  // statements.cpp
  void attributeStatement(Stmt* statement, Environment& environment);
  void attributeScoped(Stmt* statement, Environment environment);
  void attributeBlock(Block& block, Environment environment);
  void attributeVariable(VariableDecl& variable, LocalSymbol::Role role, Environment& environment);
  const Type* inferVariableType(VariableDecl& variable, const Environment& environment);
  void attributeIf(If& statement, Environment& environment);
  void attributeLoop(Stmt& loop, Expr* condition, Stmt* body, const Environment& inner, Environment& after);
  void attributeDoWhile(DoWhile& loop, Environment& environment);
  void attributeFor(For& loop, Environment& environment);
  void attributeForEach(ForEach& loop, Environment environment);
  const Type* elementTypeOf(const Expr& iterable);
  void attributeTry(Try& statement, const Environment& environment);
  void attributeResource(Resource& resource, Environment& environment);
  Environment withOwnThrown(Environment environment);
  void attributeCatches(List<Catch> clauses, const Environment& inner, const Environment& environment);
  void attributeCatch(Catch& clause, Environment environment);
  void attributeThrow(Throw& statement, const Environment& environment);
  void attributeSynchronized(Synchronized& statement, const Environment& environment);
  void attributeClause(Clause& clause, Environment environment);
  void attributeAssert(Assert& statement, const Environment& environment);
  void attributeAtomic(Atomic& statement, const Environment& environment);

  // jumps.cpp
  Environment withJumpTarget(Node& node, const Environment& environment, Argument* results = nullptr);
  void attributeLabeled(Labeled& labeled, Environment& environment);
  Stmt* findJumpTarget(const Stmt& jump, Word label, const Environment& environment);
  void attributeYield(Yield& statement, const Environment& environment);
  void attributeReturn(Return& statement, const Environment& environment);

  // switches.cpp
  void attributeSwitch(Node& node, SwitchBody& body, Argument* results, const Environment& environment);
  const Type* attributeSelector(SwitchBody& body, const Environment& environment);
  std::optional<std::u16string> attributeLabel(Expr* label, const SwitchBody& body, const Type* selector,
                                               const Environment& environment);
  Argument* prepareSwitch(SwitchExpr& expr, const Environment& environment);
  void checkExhaustive(const SwitchExpr& expr);

  // patterns.cpp
  const Type* attributeInstanceOf(InstanceOf& test, const Environment& environment);
  void attributeCondition(Expr* condition, const Environment& environment);
  std::vector<LocalSymbol*> bindingsOf(const Expr* condition, bool whenTrue) const;
  void checkBindingsDiffer(const Binary& logical);
  Environment withBindings(const Expr* condition, bool whenTrue, Environment environment);

  // expressions.cpp
  const Type* attribute(Expr* expr, const Environment& environment);
  const Type* attributeValue(Expr* expr, const Environment& environment);
  const Type* attributeStandalone(Expr* expr, const Environment& environment);
  void check(Expr* expr, const Type* target, const Environment& environment);
  void checkAssignable(const Expr& expr, const Type* type, const Type* target);
  const Type* attributeLiteral(Literal& literal);
  const Type* attributeClassLiteral(ClassLiteral& literal, const Environment& environment);
  const Type* attributeIndex(Index& index, const Environment& environment);
  const Type* attributeNewArray(NewArray& creation, const Environment& environment);
  void checkArrayInitializer(ArrayInitializer& initializer, const Type* target, const Environment& environment);
  const Type* attributeCast(Cast& cast, const Environment& environment);
  const Type* primitive(Primitive which) const { return types_.primitive(which); }

  // names.cpp
  const Type* attributeQualifier(Expr* expr, const Environment& environment);
  const Type* attributeName(NameExpr& name, NameUse use, const Environment& environment);
  const Type* attributeIdentifier(Identifier& identifier, NameUse use, const Environment& environment);
  const Type* useLocal(Identifier& identifier, LocalSymbol& local, const Environment& environment);
  void checkFieldUse(const NameExpr& name, const FieldSymbol& field, NameUse use, const Environment& environment);
  const Type* attributeSelect(Select& select, NameUse use, const Environment& environment);
  const Type* selectField(Select& select, FieldSymbol& field, const Type* site, const Environment& environment);
  const Type* explainPackage(Expr* name, const Environment& environment);
  const Type* attributeThis(This& expr, const Environment& environment);
  const Type* attributeSuper(Super& expr, const Environment& environment);
  ClassSymbol* findInstance(ClassSymbol* wanted, Span span, const char* keyword, const Environment& environment);
  const Type* siteOf(const Type* qualifier, Span span);

  // operators.cpp
  const Type* attributeUnary(Unary& unary, const Environment& environment);
  const Type* attributeBinary(Binary& binary, const Environment& environment);
  const Type* attributeAssign(Assign& assign, const Environment& environment);
  const Type* attributeTarget(Expr* target, NameUse use, const Environment& environment);
  void checkWritable(const NameExpr& name, const Environment& environment);
  const Type* operationType(BinaryOp op, const Type* left, const Type* right, Span span);

  // poly.cpp
  Argument* newArgument(Argument::Form form, Expr* expr);
  Argument* typed(Expr* expr, const Type* type);
  Argument* prepare(Expr* expr, const Environment& environment);
  Argument* prepareParenthesized(Parenthesized& expr, const Environment& environment);
  Argument* prepareConditional(Conditional& expr, const Environment& environment);
  void finish(Argument& argument, const Type* target, Constraints* solved);
  const Type* finishAlone(Argument& argument);
  void abandon(Argument& argument);
  const Type* commonType(std::span<Argument* const> branches);
  const Type* commonNumericType(std::span<Argument* const> branches);

  // calls.cpp
  CallSite prepareSite(Invocation& invocation, Word word, const Environment& environment);
  Argument* prepareCall(Call& call, const Environment& environment);
  bool checkReceiver(Call& call, const Callable& callable, MethodSymbol& method, const Environment& environment);
  std::vector<Candidate> candidatesOf(const Callable& callable, size_t count, const Environment* accessibleFrom);
  Signature signatureOf(const Callable& callable, MethodSymbol& method);
  Applicable* resolveCall(const CallSite& site, const Callable& callable, const Environment& environment);
  Argument* beginCall(const CallSite& site, Applicable* chosen, const Environment& environment);
  void solveCall(Argument& argument, const Type* target);
  void finishCall(Argument& argument, Constraints* solved);
  static void noteThrown(const Type* exception, const Environment& environment);

  // explain_calls.cpp
  void explainInapplicable(const CallSite& site, const Callable& callable, const Environment& environment);
  void explainMismatch(const CallSite& site, const Candidate& candidate);
  void explainFailure(Constraints& constraints, Span span, MethodSymbol* method);
  bool explainShape(const Argument& argument, const Type* target);

  // creation.cpp
  Argument* prepareNew(New& creation, const Environment& environment);
  const Type* resolveCreated(New& creation, const Environment& environment);
  bool isInstantiable(const Type* type, bool hasBody, Span span);
  Callable constructorsOf(const ClassType* type, bool isDiamond, bool forSubclass);
  ClassSymbol* findOuterInstance(ClassSymbol& inner, Span span, const Environment& environment);
  const Type* finishNew(New& creation, const Type* type, const Environment& environment);
  void attributeEnumConstant(New& creation, const FieldSymbol& field, const Environment& environment);
  const Type* attributeConstructorCall(ConstructorCall& call, Environment environment);

  // lambdas.cpp
  Argument* newFunctional(Argument::Form form, Expr& expr, const Environment& environment);
  Argument* prepareLambda(Lambda& lambda, const Environment& environment);
  void attributeLambdaBody(Argument& argument, TypeList parameters);
  void finishFunctional(Argument& argument, const Type* target, Constraints* solved);
  bool checkLambdaParameters(const Argument& argument, const FunctionalTarget& found, const Type* target);

  // references.cpp
  Argument* prepareReference(MethodReference& reference, const Environment& environment);
  bool findReferredGroup(Argument& argument);
  Callable callableOf(const Argument& argument, const Type* site);
  std::optional<ExactReference> exactReference(const Argument& argument);
  Argument* resolveReference(Argument& argument, TypeList parameters);
  Applicable* resolveOnType(Argument& argument, const CallSite& site);

  Context& context_;
  TypeSystem& types_;
  ClassTable& classes_;
  Resolver& resolver_;
  Declarations& declarations_;
  Captures captures_;
  std::unordered_set<const Initializer*> attributedInitializers_;
  bool hasSeenPatterns_ = false;
};

}  // namespace tamp::lang
