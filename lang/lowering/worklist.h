// Decides what is in the program, by rapid type analysis (Bacon and Sweeney, OOPSLA 1996).
//
// Code that is being lowered says here what it calls, makes and initializes. A virtual call reaches an implementation
// only once some class that has it is instantiated. Library code is first attributed when it is reached.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <unordered_set>

#include "lang/compiler.h"
#include "lang/lowering/linker.h"

namespace tamp::lang {

// The class that stands for one lambda or method reference.
struct Closure {
  const FunctionalExpr* expression = nullptr;
  ClassSymbol* enclosing = nullptr;
  std::vector<ClassSymbol*> interfaces;
  TypeId type = bc::kNone;
  bool holdsThis = false;
  std::span<LocalSymbol* const> captures;
  std::vector<FieldId> fields;   // `this` if it is held, then the captures; or only a bound receiver.
  FieldId instance = bc::kNone;  // If it has no fields, the static one that holds its only object.
  MethodId body = bc::kNone;     // Of a lambda: a method of the enclosing class, taking the fields and the parameters.
  std::string hostName;          // Of the method in which it is written.
};

// The class whose objects stand for the calls of one open or boosted method: a subclass of tamp.OpenCall.
struct CallClass {
  MethodSymbol* method = nullptr;
  TypeId type = bc::kNone;
  FieldId receiver = bc::kNone;
  FieldId result = bc::kNone;
  std::vector<std::pair<const LocalSymbol*, FieldId>> variables;  // The parameters first.
  MethodId perform = bc::kNone;                                   // Its implementation of OpenCall.perform.
};

class Worklist {
 public:
  Worklist(Linker& linker, const CompileRequest& request);

  Linker& linker() { return linker_; }

  MethodId call(MethodSymbol& method);
  MethodId callVirtual(MethodSymbol& method);
  void initialize(ClassSymbol& symbol);
  void instantiate(ClassSymbol& symbol);
  const Closure& instantiate(const FunctionalExpr& expression, ClassSymbol& enclosing, std::string_view hostName);
  void keepMethods(ClassSymbol& symbol);
  void instantiate(const CallClass& calls);
  bool allowsOpenNesting() const { return allowsOpenNesting_; }
  bool flattensOperations() const { return flattensOperations_; }

  // Keeps all of a class and its member classes, unless it is in the part of the library that is kept only as reached.
  void declare(ClassSymbol& symbol);

  // Lowers all that has been reached, and all that that reaches.
  void run();

 private:
  // An instantiated class: a symbol or a closure. The class for a method's calls has its superclass as the symbol.
  struct Receiver {
    ClassSymbol* symbol = nullptr;
    const Closure* closure = nullptr;
    TypeId callClass = bc::kNone;
    MethodId perform = bc::kNone;
  };

  // What meets at a class: the virtual calls of its methods, and the objects that they may find.
  struct Dispatch {
    std::vector<MethodSymbol*> called;
    std::vector<Receiver> receivers;
  };

  bool isKeptWhole(const ClassSymbol& symbol) const {
    return symbol.isLibrary ? keepsWholeLibrary_ : keepsWholeProgram_;
  }
  bool needsAnalysis(const ClassSymbol& symbol) const;
  void requireNoErrors();
  void lowerMethod(MethodSymbol& method, MethodId id);
  void lowerStaticInitializer(ClassSymbol& symbol);
  void initializeInterfaces(ClassSymbol& symbol);
  void keepValuesOfEnums();
  void reachReflection(const MethodSymbol& method, MethodId id);

  void declareClosureClass(Closure& closure);
  void declareLambdaBody(Closure& closure);
  void reachLambdaBody(const Closure& closure);

  void addReceiver(Receiver receiver, std::span<ClassSymbol* const> ancestors);
  void addTarget(MethodSymbol& method, Receiver receiver);
  MethodId targetIn(const Closure& closure, MethodSymbol& method);
  MethodId bridgeIfNeeded(MethodId named, MethodId target);
  MethodId addHiddenOverride(MethodId named, TypeId owner);

  Linker& linker_;
  bool keepsWholeProgram_;
  bool keepsWholeLibrary_;
  bool takesCalls_;
  bool allowsOpenNesting_;
  bool flattensOperations_;
  std::deque<std::function<void()>> pending_;
  std::deque<std::function<void()>> last_;  // Jobs that wait until nothing is pending.
  std::unordered_set<MethodId> reached_;
  std::unordered_set<MethodId> calledVirtually_;
  std::unordered_set<const ClassSymbol*> initialized_;
  std::unordered_map<const ClassSymbol*, Dispatch> dispatch_;
  std::unordered_map<const FunctionalExpr*, Closure> closures_;
  std::unordered_map<const ClassSymbol*, int> closureCounts_;
  std::map<std::pair<MethodId, MethodId>, MethodId> bridges_;
  TypeId nextTypeToScan_ = 0;
};

}  // namespace tamp::lang
