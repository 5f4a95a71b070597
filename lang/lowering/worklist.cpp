#include "lang/lowering/worklist.h"

#include <fmt/core.h>

#include <algorithm>

#include "lang/bytecode/verifier.h"
#include "lang/flow/flow.h"
#include "lang/lowering/code_generator.h"
#include "lang/lowering/generated_methods.h"
#include "lang/lowering/operations.h"
#include "lang/lowering/reflection.h"
#include "lang/permissions/annotations.h"

namespace tamp::lang {
namespace {

bool hasStaticCode(ClassSymbol& symbol) {
  symbol.members();
  return symbol.isEnum() || std::ranges::any_of(symbol.declaration->members, [](const Decl* member) {
           if (member->is<Initializer>()) return (member->modifiers.flags & kStatic) != 0;
           const auto* field = member->as<VariableDecl>();
           return field != nullptr && field->initializer != nullptr && field->symbol->isStatic() &&
                  field->symbol->constant() == nullptr;
         });
}

std::vector<ClassSymbol*> interfacesOf(const Type* target) {
  const auto* intersection = target->as<IntersectionType>();
  std::vector<ClassSymbol*> interfaces;
  for (const Type* part : intersection != nullptr ? intersection->parts : TypeList(&target, 1)) {
    if (part->classSymbol()->isInterface()) interfaces.push_back(part->classSymbol());
  }
  return interfaces;
}

}  // namespace

Worklist::Worklist(Linker& linker, const CompileRequest& request)
    : linker_(linker),
      keepsWholeProgram_(request.keepsUnreached || request.takesCalls || linker.semantics().usesPermissions()),
      keepsWholeLibrary_(request.checksWholeLibrary),
      takesCalls_(request.takesCalls),
      allowsOpenNesting_(request.allowsOpenNesting),
      flattensOperations_(request.flattensOperations) {}

MethodId Worklist::call(MethodSymbol& method) {
  const MethodId id = linker_.methodOf(method);
  if (!reached_.insert(id).second) return id;
  if (method.isStatic()) initialize(*method.owner);
  if (!method.has(kAbstract | kNative)) pending_.emplace_back([this, &method, id] { lowerMethod(method, id); });
  if (isGeneratedReflection(method)) reachReflection(method, id);
  return id;
}

// Reflection may ask for any of the program's classes, reached or not.
void Worklist::reachReflection(const MethodSymbol& method, MethodId id) {
  if (!std::exchange(keepsWholeProgram_, true)) {
    for (ClassSymbol* symbol : linker_.semantics().checkedClasses()) declare(*symbol);
  }
  last_.emplace_back([this, &method, id] { generateReflection(*this, id, method); });
}

MethodId Worklist::callVirtual(MethodSymbol& method) {
  const MethodId id = linker_.methodOf(method);
  if (!calledVirtually_.insert(id).second) return id;
  Dispatch& dispatch = dispatch_[method.owner];
  dispatch.called.push_back(&method);
  for (const Receiver receiver : dispatch.receivers) {
    pending_.emplace_back([this, &method, receiver] { addTarget(method, receiver); });
  }
  return id;
}

// JLS 12.4.2
void Worklist::initialize(ClassSymbol& symbol) {
  if (!initialized_.insert(&symbol).second) return;
  if (!symbol.isInterface()) {
    if (ClassSymbol* superclass = symbol.superclass()) initialize(*superclass);
    for (const ClassType* interface : symbol.header().interfaces) initializeInterfaces(*interface->symbol);
  }
  pending_.emplace_back([this, &symbol] { lowerStaticInitializer(symbol); });
}

void Worklist::initializeInterfaces(ClassSymbol& symbol) {
  for (ClassSymbol* ancestor : linker_.types().ancestors(&symbol)) {
    const TypeId type = linker_.typeOf(*ancestor);
    if (linker_.program().types[type].hasDefaultMethods) initialize(*ancestor);
  }
}

void Worklist::instantiate(ClassSymbol& symbol) {
  const TypeId type = linker_.typeOf(symbol);
  if (std::exchange(linker_.program().types[type].isInstantiated, true)) return;
  linker_.layOut(symbol);
  initialize(symbol);
  addReceiver({.symbol = &symbol}, linker_.types().ancestors(&symbol));
}

void Worklist::instantiate(const CallClass& calls) {
  ClassSymbol& super = *linker_.classOf(linker_.program().openCall);
  addReceiver({.symbol = &super, .callClass = calls.type, .perform = calls.perform}, linker_.types().ancestors(&super));
}

void Worklist::keepMethods(ClassSymbol& symbol) {
  linker_.layOut(symbol);
  initialize(symbol);
  for (MethodSymbol* method : symbol.members().methods) {
    if (!isCompareAndSet(*method)) call(*method);
    bool canBeOverridden = !method->isStatic() && !method->isConstructor && !method->has(kPrivate);
    if (takesCalls_ && !symbol.isLibrary && canBeOverridden) callVirtual(*method);
  }
}

void Worklist::declare(ClassSymbol& symbol) {
  if (!isKeptWhole(symbol)) return;
  keepMethods(symbol);
  if (!symbol.isInterface() && !symbol.has(kAbstract)) instantiate(symbol);
  for (ClassSymbol* member : symbol.memberClasses) declare(*member);
}

void Worklist::run() {
  for (keepValuesOfEnums(); !pending_.empty() || !last_.empty(); keepValuesOfEnums()) {
    auto& jobs = pending_.empty() ? last_ : pending_;
    const std::function<void()> job = std::move(jobs.front());
    jobs.pop_front();
    job();
  }
}

// The VM finds the constants of any enum in the program through its values().
void Worklist::keepValuesOfEnums() {
  for (; nextTypeToScan_ < std::ssize(linker_.program().types); ++nextTypeToScan_) {
    if (!linker_.program().types[nextTypeToScan_].isEnum) continue;
    call(linker_.libraryMethod(*linker_.classOf(nextTypeToScan_), "values", {}));
  }
}

// A class within a body was analyzed along with that body.
bool Worklist::needsAnalysis(const ClassSymbol& symbol) const {
  if (symbol.nesting == Nesting::Member) return needsAnalysis(*symbol.enclosing);
  return symbol.nesting == Nesting::TopLevel && !isKeptWhole(symbol);
}

void Worklist::requireNoErrors() {
  if (linker_.semantics().diagnostics().hasErrors()) throw LoweringStopped();
}

void Worklist::lowerMethod(MethodSymbol& method, MethodId id) {
  Semantics& semantics = linker_.semantics();
  if (needsAnalysis(*method.owner)) {
    if (method.isConstructor) semantics.attributeInitializers(*method.owner, false);
    if (semantics.attribute(method)) analyzeFlow(semantics, method);
    requireNoErrors();
  }
  if (method.isConstructor) {
    CodeGenerator(*this, id, *method.owner, "new").generateConstructor(method);
  } else if (method.implicit == Implicit::No && method.declaration->operation != nullptr) {
    lowerOperation(*this, id, method);
  } else if (method.implicit == Implicit::No) {
    CodeGenerator(*this, id, *method.owner, method.name.text()).generateMethod(method);
  } else {
    generateImplicitMethod(*this, id, method);
  }
}

void Worklist::lowerStaticInitializer(ClassSymbol& symbol) {
  if (!hasStaticCode(symbol)) return;
  Semantics& semantics = linker_.semantics();
  if (needsAnalysis(symbol) && semantics.attributeInitializers(symbol, true)) {
    analyzeStaticInitializers(semantics, symbol);
  }
  requireNoErrors();
  const TypeId owner = linker_.typeOf(symbol);
  const MethodId id = linker_.addMethod(
      {.name = "<clinit>", .owner = owner, .line = linker_.lineOf(symbol.span.begin), .isStatic = true});
  linker_.program().types[owner].initializer = id;
  CodeGenerator(*this, id, symbol, "static").generateStaticInitializer();
}

// One expression may be lowered many times, in a finally clause or a field's initializer, yet has one class.
const Closure& Worklist::instantiate(const FunctionalExpr& expression, ClassSymbol& enclosing,
                                     std::string_view hostName) {
  const auto [entry, isNew] = closures_.try_emplace(&expression);
  Closure& closure = entry->second;
  if (!isNew) return closure;
  closure = {.expression = &expression, .enclosing = &enclosing, .interfaces = interfacesOf(expression.type)};
  closure.hostName = hostName;
  declareClosureClass(closure);
  if (expression.is<Lambda>()) declareLambdaBody(closure);

  std::vector<ClassSymbol*> ancestors = {linker_.classOf(bc::kObject)};
  for (ClassSymbol* interface : closure.interfaces) {
    initializeInterfaces(*interface);
    for (ClassSymbol* ancestor : linker_.types().ancestors(interface)) {
      if (std::ranges::find(ancestors, ancestor) == ancestors.end()) ancestors.push_back(ancestor);
    }
  }
  addReceiver({.closure = &closure}, ancestors);
  return closure;
}

void Worklist::declareClosureClass(Closure& closure) {
  const ClassSymbol& enclosing = *closure.enclosing;
  bc::Type type{.name = fmt::format("{}$$Lambda${}", enclosing.binaryName, closureCounts_[&enclosing]++),
                .sourcePath = enclosing.file->path(),
                .super = bc::kObject,
                .isLibrary = enclosing.isLibrary,
                .isClosure = true,
                .isInstantiated = true};
  type.simpleName = type.name.substr(type.name.rfind('.') + 1);
  for (const ClassSymbol* interface : closure.interfaces) type.interfaces.push_back(linker_.typeOf(*interface));
  closure.type = linker_.addType(std::move(type));

  const auto hold = [&](std::string name, TypeId held) {
    closure.fields.push_back(
        linker_.addField({.name = std::move(name), .owner = closure.type, .type = held, .isFinal = true}));
  };
  if (const auto* lambda = closure.expression->as<Lambda>()) {
    closure.holdsThis = lambda->usesThis;
    closure.captures = lambda->captures;
  } else {
    const auto& reference = closure.expression->to<MethodReference>();
    closure.holdsThis = reference.form == MethodReference::Form::Super || reference.implicitOuter != nullptr;
    closure.captures = reference.captures;
    if (reference.form == MethodReference::Form::Bound) hold("receiver", linker_.typeOf(reference.qualifier->type));
  }
  if (closure.holdsThis) hold("this$0", linker_.typeOf(enclosing));
  for (const LocalSymbol* captured : closure.captures) {
    hold("val$" + captured->name.string(), linker_.typeOf(captured->type()));
  }
  if (closure.fields.empty()) closure.instance = generateSingleton(*this, closure.type);
}

void Worklist::declareLambdaBody(Closure& closure) {
  const auto& lambda = closure.expression->to<Lambda>();
  bc::Method body{.name = fmt::format("lambda${}${}", closure.hostName, closureCounts_[closure.enclosing] - 1),
                  .owner = linker_.typeOf(*closure.enclosing),
                  .result = linker_.typeOf(lambda.function.result),
                  .line = linker_.lineOf(lambda.span.begin),
                  .isStatic = !closure.holdsThis};
  for (const FieldId field : closure.fields) body.parameters.push_back(linker_.program().fields[field].type);
  for (const VariableDecl* parameter : lambda.parameters) {
    body.parameters.push_back(linker_.typeOf(parameter->symbol->type()));
  }
  body.position = lambda.span.begin;
  if (linker_.semantics().usesPermissions()) readContract(lambda, body);
  closure.body = linker_.program().types[closure.type].lambdaBody = linker_.addMethod(std::move(body));
  if (isKeptWhole(*closure.enclosing)) reachLambdaBody(closure);
}

void Worklist::reachLambdaBody(const Closure& closure) {
  if (!reached_.insert(closure.body).second) return;
  if (!closure.holdsThis) initialize(*closure.enclosing);
  pending_.emplace_back([this, &closure] {
    CodeGenerator(*this, closure.body, *closure.enclosing, closure.hostName).generateLambdaBody(closure);
  });
}

void Worklist::addReceiver(Receiver receiver, std::span<ClassSymbol* const> ancestors) {
  for (const ClassSymbol* ancestor : ancestors) {
    Dispatch& dispatch = dispatch_[ancestor];
    dispatch.receivers.push_back(receiver);
    for (MethodSymbol* method : dispatch.called) {
      pending_.emplace_back([this, method, receiver] { addTarget(*method, receiver); });
    }
  }
}

void Worklist::addTarget(MethodSymbol& method, Receiver receiver) {
  const MethodId named = linker_.methodOf(method);
  bc::Method::Target target{};
  if (receiver.closure != nullptr) {
    target = {receiver.closure->type, targetIn(*receiver.closure, method)};
  } else if (receiver.callClass != bc::kNone) {
    target = {receiver.callClass, method.has(kAbstract) ? receiver.perform : call(method)};
  } else if (MethodSymbol* implementation = linker_.types().implementation(method, receiver.symbol)) {
    target = {linker_.typeOf(*receiver.symbol), bridgeIfNeeded(named, call(*implementation))};
  } else if (receiver.symbol->isEnum()) {
    return;  // Each of its constants has a body, so it is abstract though it does not say so.
  } else {
    linker_.stop(Diag::LibraryLacks, receiver.symbol->span, describe(method) + " in " + receiver.symbol->binaryName);
  }
  linker_.program().methods[named].targets.push_back(target);
}

// A closure inherits Object's methods and default ones, and its function implements all the rest.
MethodId Worklist::targetIn(const Closure& closure, MethodSymbol& method) {
  const MethodId named = linker_.methodOf(method);
  if (!method.owner->isInterface()) return call(method);
  for (ClassSymbol* interface : closure.interfaces) {
    if (!linker_.types().isSubclass(interface, method.owner)) continue;
    MethodSymbol* inherited = linker_.types().implementation(method, interface);
    if (inherited != nullptr && !inherited->has(kAbstract)) return bridgeIfNeeded(named, call(*inherited));
  }
  if (closure.body != bc::kNone) reachLambdaBody(closure);
  const MethodId id = addHiddenOverride(named, closure.type);
  CodeGenerator(*this, id, *closure.enclosing, closure.hostName).generateFunction(closure);
  return id;
}

MethodId Worklist::bridgeIfNeeded(MethodId named, MethodId target) {
  const bc::Program& program = linker_.program();
  const bc::Method& caller = program.methods[named];
  const bc::Method& callee = program.methods[target];
  const auto fits = [&](TypeId from, TypeId to) { return bc::isAssignable(program, from, to); };
  if (fits(callee.result, caller.result) &&
      std::ranges::equal(std::span(caller.parameters).subspan(1), std::span(callee.parameters).subspan(1), fits)) {
    return target;
  }
  const auto [entry, isNew] = bridges_.try_emplace({named, target});
  if (isNew) {
    entry->second = addHiddenOverride(named, callee.owner);
    generateBridge(*this, entry->second, target);
  }
  return entry->second;
}

MethodId Worklist::addHiddenOverride(MethodId named, TypeId owner) {
  const bc::Method& model = linker_.program().methods[named];
  bc::Method method{.name = model.name, .owner = owner, .parameters = model.parameters, .result = model.result};
  method.parameters[0] = owner;
  method.isHidden = true;
  method.requirements = model.requirements;
  method.ensures = model.ensures;
  return linker_.addMethod(std::move(method));
}

}  // namespace tamp::lang
