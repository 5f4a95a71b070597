// Whole methods, constructors (JLS 12.5) and static initializers (JLS 12.4.2).
#include "lang/lowering/code_generator.h"
#include "lang/source/unicode.h"

namespace tamp::lang {

CodeGenerator::CodeGenerator(Worklist& worklist, MethodId method, ClassSymbol& owner, std::string_view hostName)
    : worklist_(worklist), linker_(worklist.linker()), code_(worklist, method), owner_(owner), hostName_(hostName) {
  if (!code_.method().isStatic) this_ = code_.parameter(0, "this");
}

void CodeGenerator::bindParameters(std::span<LocalSymbol* const> symbols, size_t first) {
  for (const LocalSymbol* symbol : symbols) locals_[symbol] = code_.parameter(first++, symbol->name.string());
}

void CodeGenerator::finish(Position end) {
  locate(end - 1);
  code_.finish();
}

void CodeGenerator::generateMethod(MethodSymbol& method) {
  bindParameters(method.parameterSymbols, this_ ? 1 : 0);
  generateBody(method, *method.declaration->body);
  finish(method.declaration->body->span.end);
}

void CodeGenerator::generateBody(const MethodSymbol& method, const Block& block) {
  const Action body = [&] {
    execute(block);
    locate(block.span.end - 1);
  };
  const Action transactional = method.has(kAtomic) ? Action([&] { atomicBody(method, body); }) : body;
  if (method.has(kSynchronized)) {
    synchronizedOn(this_ ? this_ : code_.classObject(code_.method().owner), transactional);
  } else {
    transactional();
  }
}

void CodeGenerator::generateLambdaBody(const Closure& closure) {
  const auto& lambda = closure.expression->to<Lambda>();
  bindParameters(closure.captures, this_ ? 1 : 0);
  size_t index = closure.fields.size();
  for (const VariableDecl* parameter : lambda.parameters) {
    locals_[&parameter->symbol->to<LocalSymbol>()] = code_.parameter(index++, parameter->word.name.string());
  }
  if (lambda.block != nullptr) {
    execute(*lambda.block);
  } else {
    locate(lambda.expression->span.begin);
    if (code_.method().result == bc::kVoid) {
      evaluateForEffect(*lambda.expression);
    } else {
      code_.returnValue(evaluateAs(*lambda.expression, code_.method().result));
    }
  }
  finish(lambda.span.end);
}

void CodeGenerator::generateConstructor(MethodSymbol& constructor) {
  const size_t firstDeclared = bindHiddenParameters();
  if (constructor.declaration != nullptr) bindParameters(constructor.parameterSymbols, firstDeclared);
  storeHiddenFields();
  callSuperConstructor(constructor, firstDeclared);
  const ConstructorCall* first = constructor.constructorCall;
  if (first == nullptr || first->isSuper) runInitializers(false);

  const MethodDecl* declaration = constructor.declaration;
  List<Stmt> statements = declaration != nullptr ? declaration->body->statements : List<Stmt>();
  const auto* opening = statements.empty() ? nullptr : statements[0]->as<ExprStmt>();
  if (opening != nullptr && opening->expression == first) statements = statements.subspan(1);
  execute(statements);
  if (constructor.implicit == Implicit::CanonicalConstructor || (declaration != nullptr && declaration->isCompact)) {
    storeComponents(firstDeclared);
  }
  finish(declaration != nullptr ? declaration->span.end : owner_.span.end);
}

// Returns the index of the first parameter that is passed on as it is, or is declared. See linker.h for the order.
size_t CodeGenerator::bindHiddenParameters() {
  size_t next = 1;
  if (Linker::takesNameAndOrdinal(owner_)) {
    nameAndOrdinal_ = {code_.parameter(1, "$name"), code_.parameter(2, "$ordinal")};
    next += 2;
  }
  if (owner_.hasOuterInstance) outerInstance_ = code_.parameter(next++, "this$0");
  bindParameters(owner_.captures, code_.method().parameters.size() - owner_.captures.size());
  return next;
}

// Before any other constructor runs, since it may call a method or a lambda that reads them.
void CodeGenerator::storeHiddenFields() {
  const Linker::Layout& layout = linker_.layOut(owner_);
  if (outerInstance_) code_.store(layout.outerInstance, this_, outerInstance_);
  FieldId field = layout.firstCapture;
  for (const LocalSymbol* captured : owner_.captures) code_.store(field++, this_, local(*captured));
}

void CodeGenerator::callSuperConstructor(MethodSymbol& constructor, size_t firstDeclared) {
  if (constructor.constructorCall != nullptr) return constructorCall(*constructor.constructorCall);
  if (owner_.superclass() == nullptr) return;
  Values arguments = {this_};
  arguments.insert(arguments.end(), nameAndOrdinal_.begin(), nameAndOrdinal_.end());
  if (constructor.superConstructor == nullptr) {
    const TypeId parameters[] = {linker_.known(Known::String), bc::kInt};
    return construct(linker_.libraryMethod(*owner_.superclass(), "<init>", parameters), arguments);
  }
  for (size_t index = firstDeclared; index < code_.method().parameters.size() - owner_.captures.size(); ++index) {
    arguments.push_back(code_.parameter(index, "arg"));
  }
  construct(*constructor.superConstructor, arguments);
}

void CodeGenerator::storeComponents(size_t firstDeclared) {
  for (const FieldSymbol* field : owner_.members().fields) {
    if (!field->isComponent) continue;
    code_.store(code_.access(*field), this_, code_.parameter(firstDeclared++, field->name.string()));
  }
}

void CodeGenerator::generateStaticInitializer() {
  for (const FieldSymbol* constant : owner_.members().enumConstants) initializeField(*constant->declaration);
  if (owner_.isEnum()) storeEnumValues();
  runInitializers(true);
  finish(owner_.declaration->span.end);
}

void CodeGenerator::runInitializers(bool ofStatics) {
  for (const Decl* member : owner_.declaration->members) {
    if (const auto* initializer = member->as<Initializer>()) {
      if (((member->modifiers.flags & kStatic) != 0) == ofStatics) execute(*initializer->body);
    }
    const auto* field = member->as<VariableDecl>();
    if (field == nullptr || field->initializer == nullptr || field->isEnumConstant) continue;
    // Every read of a static constant is inlined.
    const bool isInlined = ofStatics && field->symbol->constant() != nullptr;
    if (field->symbol->isStatic() == ofStatics && !isInlined) initializeField(*field);
  }
}

void CodeGenerator::initializeField(const VariableDecl& declaration) {
  const auto& field = declaration.symbol->to<FieldSymbol>();
  const size_t mark = code_.mark();
  locate(declaration.word.span.begin);
  const Value value = field.isEnumConstant()
                          ? newObject(declaration.initializer->to<New>(), {code_.string(toUtf16(field.name.text())),
                                                                           code_.constant(bc::kInt, field.ordinal)})
                          : evaluateAs(*declaration.initializer, field.type());
  code_.store(code_.access(field), field.isStatic() ? Value() : this_, value);
  code_.release(mark);
}

void CodeGenerator::storeEnumValues() {
  const std::vector<FieldSymbol*>& constants = owner_.members().enumConstants;
  locate(owner_.span.begin);
  const Value values = arrayOf(linker_.arrayOf(code_.method().owner), constants.size(),
                               [&](size_t index, TypeId) { return code_.load(code_.access(*constants[index])); });
  code_.store(linker_.layOut(owner_).enumValues, {}, values);
}

}  // namespace tamp::lang
