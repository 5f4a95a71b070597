// Calls (JLS 15.12), and the creation of objects (15.9), arrays (15.10) and closures (15.13, 15.27).
#include <algorithm>

#include "lang/lowering/code_generator.h"

namespace tamp::lang {

using bc::Op;

bool isCompareAndSet(const MethodSymbol& method) {
  return method.name == "compareAndSet" && method.owner->binaryName == "tamp.internal.Vm";
}

Value CodeGenerator::call(const Call& call) {
  MethodSymbol& callee = *call.callee.method;
  if (isCompareAndSet(callee)) return compareAndSet(call);
  Values arguments;
  if (callee.isStatic()) {
    if (call.qualifier != nullptr && !namesType(call.qualifier)) evaluateForEffect(*call.qualifier);
  } else {
    const Value receiver = call.qualifier != nullptr ? evaluateTyped(*call.qualifier) : instanceOf(*call.implicitThis);
    arguments.push_back(heldAcross(receiver, call.arguments));
  }
  addArguments(arguments, call.callee, call.arguments);
  locate(call.word.span.begin);
  const bool isSuper = call.qualifier != nullptr && call.qualifier->is<Super>();
  return isSuper ? code_.invokeExactly(callee, arguments) : code_.invoke(callee, arguments);
}

Value CodeGenerator::compareAndSet(const Call& call) {
  const VariableSymbol* variable = variableOf(call.arguments[0]);
  if (variable == nullptr || !variable->has(kVolatile) || variable->isStatic()) {
    linker_.stop(Diag::NotVolatileField, call.arguments[0]->span);
  }
  const Place place = placeOf(*call.arguments[0], call.arguments.subspan(1));
  const TypeId type = linker_.program().fields[place.field].type;
  const Value object = code_.convert(place.base, linker_.program().fields[place.field].owner);
  const Value expected =
      heldAcross(evaluateAs(*call.arguments[1], isReference(type) ? bc::kObject : type), call.arguments.subspan(2));
  return code_.compute(Op::CompareAndSet, bc::kBoolean, {object, expected, evaluateAs(*call.arguments[2], type)},
                       place.field);
}

void CodeGenerator::addArguments(Values& values, const Callee& callee, List<Expr> arguments) {
  const size_t fixedCount = callee.parameters.size() - (callee.packsVarargs ? 1 : 0);
  addArguments(values, callee, arguments.size(), [&](size_t index, TypeId type) {
    const Value value = evaluateAs(*arguments[index], type);
    return index < fixedCount ? heldAcross(value, arguments.subspan(index + 1)) : value;
  });
}

void CodeGenerator::addArguments(Values& values, const Callee& callee, size_t count, const ArgumentSource& argument) {
  const size_t fixedCount = callee.parameters.size() - (callee.packsVarargs ? 1 : 0);
  for (size_t index = 0; index < fixedCount; ++index) {
    values.push_back(argument(index, linker_.typeOf(callee.parameters[index])));
  }
  if (!callee.packsVarargs) return;
  values.push_back(arrayOf(linker_.typeOf(callee.parameters.back()), count - fixedCount,
                           [&](size_t index, TypeId type) { return argument(fixedCount + index, type); }));
}

// JLS 15.9.2. Adds nothing if there is neither.
void CodeGenerator::addOuterInstance(Values& values, const Expr* written, const ClassSymbol* implicit,
                                     List<Expr> later) {
  if (written != nullptr) {
    values.push_back(heldAcross(evaluateTyped(*written), later));
    code_.emit(Op::NullCheck, {values.back()});
  } else if (implicit != nullptr) {
    values.push_back(instanceOf(*implicit));
  }
}

void CodeGenerator::construct(MethodSymbol& constructor, Values arguments) {
  for (const LocalSymbol* captured : constructor.owner->captures) arguments.push_back(local(*captured));
  code_.invokeExactly(constructor, std::move(arguments));
}

void CodeGenerator::constructorCall(const ConstructorCall& call) {
  const size_t mark = code_.mark();
  Values arguments = {this_};
  arguments.insert(arguments.end(), nameAndOrdinal_.begin(), nameAndOrdinal_.end());
  if (!call.isSuper && outerInstance_) arguments.push_back(outerInstance_);
  addOuterInstance(arguments, call.outer, call.implicitOuter, call.arguments);
  addArguments(arguments, call.callee, call.arguments);
  if (call.span.begin != kNowhere) locate(call.span.begin);
  construct(*call.callee.method, std::move(arguments));
  code_.release(mark);
}

Value CodeGenerator::newObject(const New& creation, const Values& nameAndOrdinal) {
  ClassSymbol& created = *creation.created;
  MethodSymbol* constructor = creation.callee.method;
  Values arguments = {Value()};
  arguments.insert(arguments.end(), nameAndOrdinal.begin(), nameAndOrdinal.end());
  if (creation.body != nullptr) {
    worklist_.declare(created);
    constructor = created.methods(constructor->name)[0];
    if (created.hasOuterInstance) arguments.push_back(this_);
  }
  addOuterInstance(arguments, creation.outer, creation.implicitOuter, creation.arguments);
  locate(creation.span.begin);
  const Value object = arguments[0] = code_.allocate(created);
  addArguments(arguments, creation.callee, creation.arguments);
  locate(creation.span.begin);
  construct(*constructor, std::move(arguments));
  return object;
}

Value CodeGenerator::newArray(const NewArray& creation) {
  const TypeId type = linker_.typeOf(creation.named->type);
  if (creation.initializer != nullptr) return arrayInitializer(*creation.initializer, type);
  Values lengths;
  for (const Expr* length : creation.lengths) {
    lengths.push_back(heldAcross(evaluateAs(*length, bc::kInt), creation.lengths.subspan(lengths.size() + 1)));
  }
  locate(creation.span.begin);
  // A negative length throws even where an outer one is zero (JLS 15.10.2).
  for (size_t index = 0; index < lengths.size() && lengths.size() > 1; ++index) {
    const Constant* known = creation.lengths[index]->constant;
    if (known != nullptr && known->integer >= 0) continue;
    const Label isValid = code_.label();
    code_.branch(bc::Condition::Ge, lengths[index], code_.constant(bc::kInt, 0), true, isValid);
    code_.compute(Op::NewArray, type, {lengths[index]}, type);
    code_.bind(isValid);
  }
  return newNestedArray(type, lengths);
}

Value CodeGenerator::newNestedArray(TypeId type, std::span<const Value> lengths) {
  const Value array = code_.compute(Op::NewArray, type, {lengths[0]}, type);
  if (lengths.size() == 1) return array;
  countUpTo(lengths[0], [&](Value index, Label) {
    code_.emit(Op::PutElement, {array, index, newNestedArray(linker_.elementOf(type), lengths.subspan(1))});
  });
  return array;
}

Value CodeGenerator::arrayOf(TypeId type, size_t count, const ArgumentSource& element) {
  const Value array = code_.compute(Op::NewArray, type, {code_.constant(bc::kInt, static_cast<int64_t>(count))}, type);
  const size_t mark = code_.mark();
  for (size_t index = 0; index < count; ++index) {
    const Value value = element(index, linker_.elementOf(type));
    code_.emit(Op::PutElement, {array, code_.constant(bc::kInt, static_cast<int64_t>(index)), value});
    code_.release(mark);
  }
  return array;
}

Value CodeGenerator::arrayInitializer(const ArrayInitializer& initializer, TypeId type) {
  return arrayOf(type, initializer.elements.size(),
                 [&](size_t index, TypeId element) { return evaluateAs(*initializer.elements[index], element); });
}

Value CodeGenerator::newClosure(const FunctionalExpr& expression) {
  const Closure& closure = worklist_.instantiate(expression, owner_, hostName_);
  Values held;
  if (const auto* reference = expression.as<MethodReference>()) {
    if (reference->form == MethodReference::Form::Bound) {
      held.push_back(evaluateTyped(*reference->qualifier));
      code_.emit(Op::NullCheck, {held.back()});
    }
  }
  if (closure.holdsThis) held.push_back(this_);
  for (const LocalSymbol* captured : closure.captures) held.push_back(local(*captured));
  if (held.empty()) return code_.load(closure.instance);
  const Value object = code_.compute(Op::New, closure.type, {}, closure.type);
  for (size_t index = 0; index < held.size(); ++index) code_.store(closure.fields[index], object, held[index]);
  return object;
}

void CodeGenerator::generateFunction(const Closure& closure) {
  const FunctionalExpr& expression = *closure.expression;
  locate(expression.span.begin);
  Values held;
  for (const FieldId field : closure.fields) held.push_back(code_.load(field, this_));
  Values arguments;
  for (const Type* type : expression.function.parameters) {
    arguments.push_back(code_.convert(code_.parameter(arguments.size() + 1, "arg"), linker_.typeOf(type)));
  }

  if (const auto* reference = expression.as<MethodReference>()) {
    const Value first = held.empty() ? Value() : held[0];
    this_ = first;
    size_t next = closure.holdsThis ? 1 : 0;
    for (const LocalSymbol* captured : closure.captures) locals_[captured] = held[next++];
    const Value result = callReference(*reference, first, arguments);
    const TypeId wanted = linker_.typeOf(expression.function.result);
    code_.returnValue(wanted == bc::kVoid ? result : convertFrom(reference->result, result, wanted));
  } else {
    held.insert(held.end(), arguments.begin(), arguments.end());
    code_.returnValue(code_.invokeId(Op::Call, closure.body, held));
  }
  code_.finish();
}

// JLS 15.13.3
Value CodeGenerator::callReference(const MethodReference& reference, Value receiver, std::span<const Value> arguments) {
  using Form = MethodReference::Form;
  if (reference.form == Form::ArrayConstructor) {
    const TypeId type = linker_.typeOf(reference.result);
    return code_.compute(Op::NewArray, type, {code_.convert(arguments[0], bc::kInt)}, type);
  }
  MethodSymbol& callee = *reference.callee.method;
  Values values;
  if (reference.form == Form::Bound) values = {receiver};
  if (reference.form == Form::Super) values = {evaluate(*reference.qualifier)};
  if (reference.form == Form::Constructor) values = {code_.allocate(*callee.owner)};
  if (reference.form == Form::Unbound) {
    values = {arguments[0]};
    arguments = arguments.subspan(1);
  }
  addOuterInstance(values, nullptr, reference.implicitOuter, {});
  addArguments(values, reference.callee, arguments.size(),
               [&](size_t index, TypeId type) { return code_.convert(arguments[index], type); });
  if (reference.form == Form::Super) return code_.invokeExactly(callee, values);
  if (reference.form != Form::Constructor) return code_.invoke(callee, values);
  construct(callee, values);
  return values[0];
}

}  // namespace tamp::lang
