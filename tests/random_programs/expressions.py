"""Random expressions. Each has exactly the type asked for, and can stand as an operand without more brackets."""
from collections.abc import Callable

from java_types import (ARRAYS, BOXES, INTEGRALS, MAX_LENGTH, MIN_LENGTH, NODE_CLASSES, NODE_FIELDS, NUMBERS,
                        PRIMITIVES, PROMOTED, constant, identifier)
from scope import Method, Scope, Variable

Form = Callable[[Scope, str, int], str]
COMPARISONS = ["<", "<=", ">", ">=", "==", "!="]


def expression(scope: Scope, kind: str, depth: int) -> str:
    scope.spend(1)
    if depth <= 0 or scope.dice.chance(0.15):
        return leaf(scope, kind)
    return scope.dice.form(forms_of(kind))(scope, kind, depth - 1)


def forms_of(kind: str) -> dict[Form, float]:
    forms: dict[Form, float] = {load: 4, conditional: 1.5, call: 3, assignment_value: 0.5, switch_value: 0.1}
    if kind == "boolean":
        return forms | {comparison: 12, logic: 4, reference_test: 2, is_late: 1, unboxing: 0.3}
    if kind not in NUMBERS:
        return forms | {creation: 6}
    forms |= {conversion: 3, unboxing: 0.5}
    if kind in PROMOTED:
        forms |= {arithmetic: 8, with_constant: 5, negation: 1, intrinsic: 1.5}
    return forms | ({property_of_object: 3} if kind in ("int", "long") else {})


def leaf(scope: Scope, kind: str) -> str:
    names = scope.readable(kind)
    if names and scope.dice.chance(0.8):
        return scope.dice.choice(names)
    if kind in PRIMITIVES and scope.dice.chance(0.6):
        return constant(scope.dice, kind)
    return f"the{identifier(kind)}"


def operators(kind: str) -> list[str]:
    if kind == "boolean":
        return ["&", "|", "^"]
    return ["+", "+", "-", "*", "/", "%", *(["&", "|", "^", "<<", ">>", ">>>"] if kind in INTEGRALS else [])]


def right_operand(scope: Scope, kind: str, operator: str, depth: int) -> str:
    if operator in ("<<", ">>", ">>>"):
        return expression(scope, scope.dice.kind(INTEGRALS), depth)
    operand = expression(scope, kind, depth)
    could_throw = operator in ("/", "%") and kind in INTEGRALS
    return f"({operand} | 1)" if could_throw and not scope.dice.risks_exception() else operand


def arithmetic(scope: Scope, kind: str, depth: int) -> str:
    operator = scope.dice.choice(operators(kind))
    return f"({expression(scope, kind, depth)} {operator} {right_operand(scope, kind, operator, depth)})"


def with_constant(scope: Scope, kind: str, depth: int) -> str:
    operator, fixed = scope.dice.choice(operators(kind)), constant(scope.dice, kind)
    if operator in ("/", "%"):
        divisor = "7" if fixed in ("(0)", "(0L)") and not scope.dice.risks_exception() else fixed
        return f"({expression(scope, kind, depth)} {operator} {divisor})"
    operands = [expression(scope, kind, depth), fixed]
    return "(" + f" {operator} ".join(reversed(operands) if scope.dice.chance(0.2) else operands) + ")"


def negation(scope: Scope, kind: str, depth: int) -> str:
    return f"({scope.dice.choice('-~' if kind in INTEGRALS else '-')}{expression(scope, kind, depth)})"


def conversion(scope: Scope, kind: str, depth: int) -> str:
    return f"(({kind}) {expression(scope, scope.dice.kind(NUMBERS), depth)})"


def unboxing(scope: Scope, kind: str, depth: int) -> str:
    box = next((box for box, primitive in BOXES.items() if primitive == kind), None)
    return f"(({kind}) {expression(scope, box, depth)})" if box else leaf(scope, kind)


INTRINSICS: dict[str, list[str]] = {
    "int": ["Integer.bitCount int", "Long.bitCount long", "Integer.numberOfLeadingZeros int",
            "Long.numberOfLeadingZeros long", "Integer.numberOfTrailingZeros int", "Long.numberOfTrailingZeros long",
            "Integer.rotateLeft int int", "Integer.compare int int", "Long.compare long long",
            "Double.compare double double", "Float.floatToIntBits float", "Integer.compareUnsigned int int"],
    "long": ["Long.rotateRight long int", "Double.doubleToLongBits double", "Math.round double"],
    "float": [],
    "double": ["Math.sqrt double", "Math.floor double", "Math.ceil double", "Math.rint double"],
}


def intrinsic(scope: Scope, kind: str, depth: int) -> str:
    generic = [f"Math.abs {kind}", f"Math.min {kind} {kind}", f"Math.max {kind} {kind}"]
    name, *parameters = scope.dice.choice(generic + INTRINSICS[kind]).split()
    return f"{name}({arguments(scope, parameters, depth)})"


def property_of_object(scope: Scope, kind: str, depth: int) -> str:
    owner = scope.dice.kind(["Pair", "Op", "int[]"])
    target = expression(scope, owner, depth)
    if owner == "Pair":
        return f"{target}.{'first' if kind == 'int' else 'second'}()"
    if owner == "Op":
        scope.spend(10)
        return f"(({kind}) {target}.apply({arguments(scope, ['int', 'long'], depth)}))"
    return f"(({kind}) {target}.length)"


def comparison(scope: Scope, _: str, depth: int) -> str:
    kind = scope.dice.kind(NUMBERS)
    return f"({expression(scope, kind, depth)} {scope.dice.choice(COMPARISONS)} {expression(scope, kind, depth)})"


def logic(scope: Scope, kind: str, depth: int) -> str:
    operator = scope.dice.choice(["&&", "||", "&&", "||", "&", "|", "^", "==", "&& !", "|| !"])
    return f"({expression(scope, kind, depth)} {operator} {expression(scope, kind, depth)})"


def reference_test(scope: Scope, _: str, depth: int) -> str:
    dice = scope.dice
    node = expression(scope, "Node", depth) + dice.choice(["", "", ".aNode"])
    if dice.chance(0.5):
        return f"(((Object) {node}) instanceof {dice.choice([*NODE_CLASSES, 'Marked', 'Shape'])})"
    return f"({node} {dice.choice(['==', '!='])} {'null' if dice.chance(0.3) else expression(scope, 'Node', depth)})"


def is_late(scope: Scope, kind: str, depth: int) -> str:
    """Guards code that first runs after its method has been recompiled without it in mind."""
    return f"(late && {expression(scope, kind, depth)})"


def conditional(scope: Scope, kind: str, depth: int) -> str:
    test = expression(scope, "boolean", max(depth, 1))
    return f"({test} ? {expression(scope, kind, depth)} : {expression(scope, kind, depth)})"


def switch_value(scope: Scope, kind: str, depth: int) -> str:
    arms = " ".join(f"{label} -> {expression(scope, kind, depth)};" for label in ["case 0", "case 1, 3", "default"])
    return f"(({kind}) (switch ({expression(scope, 'int', depth)} & 3) {{ {arms} }}))"


def index(scope: Scope, depth: int) -> str:
    dice = scope.dice
    if dice.risks_exception():
        return f"({expression(scope, 'int', depth)} {dice.choice(['% 4', '& 7', '>> 29', '>>> 29', '+ 0'])})"
    if scope.counters() and dice.risks_exception():
        return f"{dice.choice(scope.counters())} + {dice.randint(-1, 1)}"
    if dice.chance(0.5):
        return str(dice.randrange(MIN_LENGTH))
    return f"{expression(scope, 'int', depth)} {dice.choice(['& 3', '& 1', '>>> 30'])}"


def heap_place(scope: Scope, kind: str, depth: int) -> str:
    if kind in NODE_FIELDS and scope.dice.chance(0.55):
        return f"{expression(scope, 'Node', depth)}.a{identifier(kind)}"
    if f"{kind}[]" in ARRAYS and scope.dice.chance(0.8):
        return f"{expression(scope, f'{kind}[]', depth)}[{index(scope, depth)}]"
    return f"the{identifier(kind)}"


def load(scope: Scope, kind: str, depth: int) -> str:
    value = heap_place(scope, kind, depth)
    if kind in PRIMITIVES or scope.dice.risks_exception():
        return value
    return f"either({value}, {leaf(scope, kind)})"


def assignment(scope: Scope, kind: str, depth: int) -> str:
    dice, names = scope.dice, scope.writable(kind)
    target = dice.choice(names) if names and dice.chance(0.55) else heap_place(scope, kind, min(depth, 1))
    if kind in NUMBERS and dice.chance(0.15):
        return dice.choice([f"{target}++", f"{target}--", f"++{target}", f"--{target}"])
    if kind in PRIMITIVES and dice.chance(0.5):
        operator = dice.choice(operators(kind))
        is_mixed = kind in NUMBERS and operator in ("+", "-", "*") and dice.chance(0.3)
        return f"{target} {operator}= {right_operand(scope, dice.kind(NUMBERS) if is_mixed else kind, operator, depth)}"
    return f"{target} = {expression(scope, kind, depth)}"


def assignment_value(scope: Scope, kind: str, depth: int) -> str:
    return f"({assignment(scope, kind, depth)})"


def creation(scope: Scope, kind: str, depth: int) -> str:
    scope.spend(5)
    if kind in BOXES:
        return f"(({kind}) {expression(scope, BOXES[kind], depth)})"
    if kind in ARRAYS:
        return new_array(scope, kind, depth)
    if kind == "Op":
        return new_lambda(scope)
    if kind == "Pair":
        return f"new Pair({arguments(scope, ['int', 'long'], depth)})"
    if scope.dice.risks_exception():
        return f"((Node) ({scope.dice.choice(NODE_CLASSES)}) {expression(scope, kind, depth)})"
    return f"((Node) new {scope.dice.choice(NODE_CLASSES)}({expression(scope, 'int', depth)}))"


def new_array(scope: Scope, kind: str, depth: int) -> str:
    dice, element = scope.dice, kind.removesuffix("[]")
    if dice.risks_exception():
        exact = dice.choice(NODE_CLASSES) if element == "Node" else element
        return f"(({kind}) new {exact}[{expression(scope, 'int', depth)} % {MAX_LENGTH + 1}])"
    if dice.chance(0.15):
        return f"{expression(scope, kind, depth)}.clone()"
    if dice.chance(0.4):
        return f"(new {kind} {{{arguments(scope, [element] * MIN_LENGTH, 0)}}})"
    extra = f" + ({expression(scope, 'int', depth)} & {MAX_LENGTH - MIN_LENGTH})" if dice.chance(0.3) else ""
    return f"(new {element}[{MIN_LENGTH}{extra}])"


def new_lambda(scope: Scope) -> str:
    """Its body calls no random method and no lambda, so that storing it cannot make a cycle."""
    first, second = Variable(scope.dice.name("x"), "int"), Variable(scope.dice.name("y"), "long")
    captured = [variable for variable in scope.variables if variable.is_final]
    body = Scope(scope.dice, scope.budget, scope.is_plain_java, variables=[*captured, first, second])
    value = assignment_value(body, "long", 0) if scope.dice.chance(0.3) else arithmetic(body, "long", 0)
    while ".apply(" in value:
        value = arithmetic(body, "long", 0)
    return f"((Op) ({first.name}, {second.name}) -> {value} + {load(body, 'int', 0)} * {leaf(body, 'int')})"


def arguments(scope: Scope, kinds: list[str], depth: int) -> str:
    return ", ".join(expression(scope, kind, depth if len(kinds) < 4 else min(depth, 1)) for kind in kinds)


def invocation(scope: Scope, method: Method, depth: int) -> str:
    scope.spend(method.cost)
    receiver = f"(({method.receiver}) {expression(scope, 'Node', depth)})." if method.receiver else ""
    return f"{receiver}{method.name}({arguments(scope, method.parameters, depth)})"


def call(scope: Scope, kind: str, depth: int) -> str:
    fitting = [method for method in scope.callable_methods()
               if method.result == kind or (method.result in NUMBERS and kind in NUMBERS)]
    if not fitting:
        return load(scope, kind, depth)
    return f"(({kind}) {invocation(scope, scope.dice.choice(fitting), depth)})"
