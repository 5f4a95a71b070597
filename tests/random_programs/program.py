"""A whole random program: template.txt, filled with methods and with calls of them."""
import re
from dataclasses import dataclass, replace
from pathlib import Path

from expressions import expression
from java_types import (ALL_TYPES, ARRAYS, BOXES, MAX_LENGTH, MIN_LENGTH, NODE_FIELDS, NUMBERS, PRIMITIVES, as_long,
                        constant, identifier)
from scope import Budget, Dice, Method, Scope, Variable
from statements import Lines, declaration, indented, places, statements

TEMPLATE = Path(__file__).with_name("template.txt")
SUBCLASSES = ["Left", "Right", "Leaf", "Late"]
OPERATIONS_PER_CALL = 500


@dataclass(frozen=True)
class Program:
    seed: int
    source: str

    @property
    def name(self) -> str:
        return class_name(self.seed)

    @property
    def is_plain_java(self) -> bool:
        return is_plain_java(self.seed)


def class_name(seed: int) -> str:
    return f"Seed{seed}"


def is_plain_java(seed: int) -> bool:
    return seed % 2 == 0


def generate(seed: int) -> Program:
    writer = MethodWriter(Dice(seed), is_plain_java(seed))
    for _ in range(writer.dice.randint(4, 9)):
        writer.add_method()
    calls = [driver_call(writer.dice, method) for method in writer.methods]
    parts = {"name": [class_name(seed)], "calls": calls, **state_parts(writer.dice), **writer.members}
    return Program(seed, fill(TEMPLATE.read_text(), parts))


def fill(template: str, parts: dict[str, Lines]) -> str:
    return re.sub(r"( *)\$(\w+)", lambda hole: "\n".join(hole[1] + line for line in parts[hole[2]]), template)


class MethodWriter:
    def __init__(self, dice: Dice, is_plain_java: bool) -> None:
        self.dice = dice
        self.is_plain_java = is_plain_java
        self.methods: list[Method] = []
        self.members: dict[str, Lines] = {owner: [] for owner in ["methods", "Shape", "Node", *SUBCLASSES]}

    def add_method(self) -> None:
        dice = self.dice
        method = Method(name=dice.name("m"), result=dice.kind(),
                        parameters=[dice.kind() for _ in range(dice.choice([0, 1, 2, 2, 3, 4, 8, 18]))],
                        receiver=dice.choice([None, None, None, "Node", "Shape"]),
                        may_retry=not self.is_plain_java and dice.chance(0.15))
        owners = [method.receiver, *dice.sample(SUBCLASSES, dice.randint(0, 3))] if method.receiver else ["methods"]
        cost = max(self.define(method, owner) for owner in owners)
        self.methods.append(replace(method, cost=cost))

    def define(self, method: Method, owner: str) -> int:
        """Returns the cost of a call."""
        dice = self.dice
        parameters = [Variable(dice.name("p"), kind) for kind in method.parameters]
        this = [Variable("((Node) this)", "Node", is_final=True)] if method.receiver else []
        size = dice.choice([0, 1, 2, 6] if method.receiver else [1, 3, 6, 12, 20, 40])
        scope = Scope(dice, Budget(OPERATIONS_PER_CALL, size), self.is_plain_java, list(self.methods),
                      parameters + this, result=method.result, may_retry=method.may_retry)
        signature = ", ".join(f"{parameter.kind} {parameter.name}" for parameter in parameters)
        header = f"{self.modifiers(owner)} {method.result} {method.name}({signature}) {{"
        self.members[owner] += [header, *indented(body(scope)), "}"]
        return OPERATIONS_PER_CALL - scope.budget.operations

    def modifiers(self, owner: str) -> str:
        if owner == "Shape":
            return "default"
        extra = self.dice.choices(["", " synchronized", "" if self.is_plain_java else " atomic"], [10, 1, 1])[0]
        return ("static" if owner == "methods" else "public") + extra


def body(scope: Scope) -> Lines:
    """Large bodies open with many variables and observe them at the end, so that more are live than fit registers."""
    size = scope.budget.statements
    lines = ["long sum = 0;"]
    for _ in range(scope.dice.randint(0, min(size, scope.dice.choice([4, 20])))):
        lines += scope.dice.form({declaration: 4, places: 1})(scope)
    lines += statements(scope, size)
    kept = [variable for variable in scope.variables if scope.dice.chance(0.7 if size > 2 else 0.2)]
    scope.spend(3 * len(kept))
    lines += [f"sum = sum * 31 + {as_long(variable.kind, variable.name)};" for variable in kept]
    result = expression(scope, scope.result, 2)
    if scope.result in ("int", "long"):
        return [*lines, f"return ({scope.result}) (sum ^ sum >>> 32) + {result};"]
    return [*lines, "observe(sum);", f"return {result};"]


def varied(dice: Dice, kind: str) -> str:
    """A value that changes from round to round."""
    noise = f"noise({dice.randrange(1000)})"
    if kind in BOXES:
        return varied(dice, BOXES[kind])
    if kind in ARRAYS:
        elements = [varied(dice, kind.removesuffix("[]")) for _ in range(dice.randint(MIN_LENGTH, MAX_LENGTH))]
        return f"new {kind} {{{', '.join(elements)}}}"
    if kind in NUMBERS:
        scale = {"long": " * (long) noise(0)", "float": " / 8f", "double": " / 3.0"}.get(kind, "")
        return f"(round % {dice.randint(3, 7)} == 0 ? {constant(dice, kind)} : ({kind}) ({noise}{scale}))"
    return {"boolean": f"{noise} % 3 == 0", "Node": f"someNode({noise})", "Pair": f"new Pair({noise}, round)",
            "Op": "(x, y) -> x - y"}[kind]


def driver_call(dice: Dice, method: Method) -> str:
    """References are mostly the static ones, so that parameters alias."""
    values = [f"the{identifier(kind)}" if kind not in PRIMITIVES and dice.chance(0.8) else varied(dice, kind)
              for kind in method.parameters]
    receiver = f"(({method.receiver}) {varied(dice, 'Node')})." if method.receiver else ""
    call = f"{receiver}{method.name}({', '.join(values)})"
    statement = f"observe({as_long(method.result, call)});"
    if method.may_retry:
        statement = f"atomic {{ {statement} }} orelse {{ observe(1); }}"
    return f"try {{ {statement} }} catch (RuntimeException e) {{ observe(digest(e)); }}"


def state_parts(dice: Dice) -> dict[str, Lines]:
    """The static and instance fields, one of each type, and the code that fills and reads them."""
    def volatile() -> str:
        return "volatile " if dice.chance(0.05) else ""

    statics = {kind: f"the{identifier(kind)}" for kind in ALL_TYPES}
    terms = [f"{2 * n + 1} * {as_long(kind, f'node.a{identifier(kind)}')}" for n, kind in enumerate(PRIMITIVES)]
    return {
        "statics": [f"static {volatile()}{kind} {name};" for kind, name in statics.items()],
        "fields": [f"{volatile()}{kind} a{identifier(kind)};" for kind in NODE_FIELDS],
        "refresh": [f"{name} = {varied(dice, kind)};" for kind, name in statics.items()],
        "observe_statics": [f"observe({as_long(kind, name)});" for kind, name in statics.items()],
        "node_digest": [" + ".join(terms)],
        "array_digests": [f"static long digest({kind} all) {{ long sum = 0; for (var each : all) sum = sum * 7 + "
                          "digest(each); return sum; }" for kind in ARRAYS],
        "receivers": [str(dice.randint(1, 4))],
    }
