"""Random statements, one to a line. Every jump is conditional, so that nothing is unreachable."""
from collections.abc import Callable

from expressions import COMPARISONS, assignment, creation, expression, invocation
from java_types import ARRAYS, INTEGRALS, MAX_LENGTH, MIN_LENGTH, NODE_CLASSES, PRIMITIVES, as_long, identifier, integer
from scope import Scope, Variable

Lines = list[str]
EXCEPTIONS = ["Oops", "ArithmeticException", "IndexOutOfBoundsException", "NullPointerException",
              "Oops | ClassCastException", "RuntimeException", "RuntimeException"]


def indented(lines: Lines) -> Lines:
    return [f"    {line}" for line in lines]


def statements(scope: Scope, count: int) -> Lines:
    return [line for _ in range(count) if scope.budget.statements > 0 for line in statement(scope)]


def statement(scope: Scope) -> Lines:
    scope.budget.statements -= 1
    forms: dict[Callable[[Scope], Lines], float] = {
        declaration: 6, update: 12, observation: 1, call_statement: 3, jump: 2, throw: 0.5, swap: 1, branch: 3,
        guarded_access: 1, array_copy: 0.3, switch: 0.7, try_statement: 2, synchronized: 0.5, labelled: 0.4, atomic: 2,
        disturbance: 0.7, places: 4, selection: 1}
    if scope.can_afford(MAX_LENGTH * 15):
        forms |= {counted_loop: 2, array_loop: 2, for_each: 0.5, while_loop: 1}
    if not scope.is_plain_java:
        forms |= {alternatives: 3, after_commit: 0.3}
    if scope.may_retry:
        forms |= {retry: 2}
    return scope.dice.form(forms)(scope)


def block(scope: Scope) -> Lines:
    """The indented contents of a pair of braces, which end by observing some of their own variables."""
    inner = scope.inner()
    lines = statements(inner, scope.dice.randint(1, 4)) or update(inner)
    own = [variable for variable in inner.variables[len(scope.variables):] if scope.dice.chance(0.6)]
    return indented(lines + [f"sum = sum * 31 + {as_long(variable.kind, variable.name)};" for variable in own])


def value(scope: Scope, kind: str) -> str:
    return expression(scope, kind, scope.dice.choice([1, 1, 2, 2, 3]))


def rare_condition(scope: Scope) -> str:
    test = value(scope, "boolean")
    return scope.dice.choice([test, f"{test} && (round & 3) == 1", f"({value(scope, 'int')} + round) % 5 == 0"])


def declaration(scope: Scope) -> Lines:
    dice = scope.dice
    variable = Variable(dice.name("v"), dice.kind(), is_final=dice.chance(0.2))
    is_fresh = variable.kind not in PRIMITIVES and dice.chance(0.6)
    initial = creation(scope, variable.kind, 1) if is_fresh else value(scope, variable.kind)
    scope.variables.append(variable)
    return [f"{'final ' if variable.is_final else ''}{variable.kind} {variable.name} = {initial};"]


def places(scope: Scope) -> Lines:
    """Lets a few fields or elements serve as variables, so the same places recur. Their owner seldom escapes."""
    dice, name = scope.dice, scope.dice.name("o")
    kinds = [dice.kind(PRIMITIVES) for _ in range(3)]
    if dice.chance(0.7):
        kind, fresh = "Node", f"new {dice.choice(NODE_CLASSES)}({value(scope, 'int')})"
        parts = [Variable(f"{name}.a{identifier(each)}", each) for each in kinds]
    else:
        kind, fresh = f"{kinds[0]}[]", f"new {kinds[0]}[{MIN_LENGTH}]"
        parts = [Variable(f"{name}[{at}]", kinds[0]) for at in ["0", "1", "round & 1"]]
    line = f"{kind} {name} = {fresh if dice.chance(0.6) else value(scope, kind)};"
    scope.variables += parts + ([Variable(name, kind)] if dice.chance(0.3) else [])
    return [line]


def selection(scope: Scope) -> Lines:
    """A branch that is cheap enough to become conditional moves."""
    dice, compared = scope.dice, scope.dice.kind(INTEGRALS)
    test = f"{expression(scope, compared, 0)} {dice.choice(COMPARISONS)} {expression(scope, compared, 0)}"
    kinds = [kind for kind in (dice.kind(), dice.kind()) if scope.writable(kind)]
    moves = [f"{dice.choice(scope.writable(kind))} = {dice.choice(scope.readable(kind))};" for kind in kinds]
    return [f"if ({test}) {{ {' '.join(moves)} }}"]


def update(scope: Scope) -> Lines:
    return [f"{assignment(scope, scope.dice.kind(), scope.dice.randint(0, 3))};"]


def swap(scope: Scope) -> Lines:
    """In a loop, this makes a cycle of moves."""
    kind, spare = scope.dice.kind(), scope.dice.name("t")
    names = scope.writable(kind)
    if len(names) < 2:
        return update(scope)
    cycle = [spare, *scope.dice.sample(names, min(len(names), scope.dice.randint(2, 4))), spare]
    return [f"{kind} " + " ".join(f"{target} = {source};" for target, source in zip(cycle, cycle[1:]))]


def observation(scope: Scope) -> Lines:
    kind = scope.dice.kind()
    return [f"observe({as_long(kind, value(scope, kind))});"]


def call_statement(scope: Scope) -> Lines:
    if not (methods := scope.callable_methods()):
        return update(scope)
    method = scope.dice.choice(methods)
    call = invocation(scope, method, 1)
    return [f"{call};" if scope.dice.chance(0.3) else f"sum += {as_long(method.result, call)};"]


def jump(scope: Scope) -> Lines:
    if scope.jumps and scope.dice.chance(0.8):
        return [f"if ({rare_condition(scope)}) {scope.dice.choice(scope.jumps)};"]
    return [f"if ({rare_condition(scope)}) return {value(scope, scope.result)};"]


def throw(scope: Scope) -> Lines:
    return [f"if ({rare_condition(scope)}) throw new Oops({value(scope, 'int')});"]


def disturbance(scope: Scope) -> Lines:
    """In one round, moves every object, or initializes a class, which restarts a block."""
    action = scope.dice.choice(["System.gc();", "System.gc();", "sum += Lazy.value;"])
    return [f"if (round == {scope.dice.choice([5, 2060, 2200])}) {action}"]


def branch(scope: Scope) -> Lines:
    lines = [f"if ({value(scope, 'boolean')}) {{", *block(scope)]
    return [*lines, *(["} else {", *block(scope)] if scope.dice.chance(0.5) else []), "}"]


def element_update(scope: Scope, kind: str, array: str, position: str) -> str:
    element, kind = f"{array}[{position}]", kind.removesuffix("[]")
    return scope.dice.choice([f"{element} = {value(scope, kind)};", f"sum = sum * 3 + {as_long(kind, element)};"])


def guarded_access(scope: Scope) -> Lines:
    """The guard is often just too weak to make the bounds check redundant."""
    dice, kind = scope.dice, scope.dice.kind(ARRAYS)
    array, at = expression(scope, kind, 0), dice.name("at")
    lower = dice.choice([f"{at} >= 0", f"{at} >= 0", f"{at} > 0", f"{at} > -1", f"{at} >= -1", f"{at} != -1"])
    upper = f"{at} {dice.choice(['<', '<', '<', '<=', '!='])} {array}.length{dice.choice(['', '', ' - 1'])}"
    access = element_update(scope, kind, array, at + dice.choice(["", "", "", " + 1", " - 1"]))
    return [f"int {at} = ({value(scope, 'int')} + round) % 9;",
            f"try {{ if ({lower} && {upper}) {access} }} catch (IndexOutOfBoundsException e) {{ sum++; }}"]


def array_copy(scope: Scope) -> Lines:
    kind, dice = scope.dice.kind(ARRAYS), scope.dice
    source, target = (f"{expression(scope, kind, 1)}, {dice.randint(0, 1)}" for _ in range(2))
    return [f"System.arraycopy({source}, {target}, {dice.randint(0, 3)});"]


def loop(scope: Scope, header: str, counter: Variable, first: Lines | None = None, footer: str = "}") -> Lines:
    label = scope.dice.name("loop")
    inner = scope.inner(counter, jumps=["break", "continue", f"break {label}", f"continue {label}"], trips=MAX_LENGTH)
    return [f"{label}: {header} {{", *indented(first or []), *block(inner), footer]


def counted_loop(scope: Scope) -> Lines:
    dice, i = scope.dice, scope.dice.name("i")
    bound = dice.choice([str(dice.randint(0, 5)), f"({expression(scope, 'int', 1)} & 7)"])
    kind, header = dice.choice([
        ("int", f"{i} = 0; {i} < {bound}; {i}++"),
        ("int", f"{i} = 0; {i} < {bound}; {i}++"),
        ("int", f"{i} = {bound}; {i} >= 0; {i} -= {dice.randint(1, 2)}"),
        ("int", f"{i} = -2; {i} <= {bound}; {i} += 2"),
        ("int", f"{i} = 1; {i} < 50; {i} *= 3"),
        ("int", f"{i} = Integer.MAX_VALUE - 2; {i} > 0; {i}++"),
        ("long", f"{i} = 0; {i} < {bound}; {i}++"),
        ("byte", f"{i} = 125; {i} > 0; {i}++"),
        ("double", f"{i} = 0; {i} < 2; {i} += 0.5")])
    return loop(scope, f"for ({kind} {header})", Variable(i, kind, is_counter=True))


def array_loop(scope: Scope) -> Lines:
    dice, i, kind = scope.dice, scope.dice.name("i"), scope.dice.kind(ARRAYS)
    array = expression(scope, kind, 0)
    length = f"{array}.length"
    headers = [f"0; {i} < {length}; {i}++", f"{length} - 1; {i} >= 0; {i}--", f"1; {i} < {length}; {i} += 2",
               f"0; {i} < {length} - 1; {i}++"]
    position = i
    if dice.chance(0.2):
        headers += [f"0; {i} <= {length}; {i}++", f"{length}; {i} > 0; {i}--", f"round % 2 - 1; {i} < {length}; {i}++",
                    f"1; {i} < {length} && {i} != -2; {i} += Integer.MAX_VALUE",
                    f"0; {i} < {expression(scope, kind, 0)}.length; {i}++"]
        position += dice.choice(["", " + 1", " - 1"])
    counter = Variable(i, "int", is_counter=True)
    access = element_update(scope.inner(counter, trips=MAX_LENGTH), kind, array, position)
    return loop(scope, f"for (int {i} = {dice.choice(headers)})", counter, [access])


def for_each(scope: Scope) -> Lines:
    element = Variable(scope.dice.name("each"), scope.dice.kind(PRIMITIVES))
    return loop(scope, f"for ({element.kind} {element.name} : {value(scope, f'{element.kind}[]')})", element)


def while_loop(scope: Scope) -> Lines:
    counter = Variable(scope.dice.name("n"), "int", is_counter=True)
    each_trip = scope.inner(trips=MAX_LENGTH)
    other = f"{value(each_trip, 'int')} {scope.dice.choice(COMPARISONS)} {counter.name}"
    test = f"++{counter.name} < {scope.dice.randint(1, MAX_LENGTH)}" + scope.dice.choice(["", f" && {other}"])
    header, footer = scope.dice.choice([(f"while ({test})", "}"), ("do", f"}} while ({test});")])
    return [f"int {counter.name} = 0;", *loop(scope, header, counter, footer=footer)]


def switch(scope: Scope) -> Lines:
    dice = scope.dice
    base, stride = integer(dice, 31), dice.choice([1, 1, 1000])
    labels = [f"case {base + stride * key}" for key in dice.sample(range(-3, 6), dice.randint(1, 6))] + ["default"]
    dice.shuffle(labels)
    lines = [f"switch (({value(scope, 'int')} + round) % 7 * {stride} + {base}) {{"]
    for label in labels[:dice.choice([-1, len(labels)])]:
        ending = ["    break;"] if dice.chance(0.7) else []
        lines += indented([f"{label}: {{", *block(scope.inner(jumps=["break"])), *ending, "}"])
    return [*lines, "}"]


def try_statement(scope: Scope) -> Lines:
    dice, caught = scope.dice, scope.dice.name("e")
    lines = ["try {", *block(scope)]
    if dice.chance(0.7):
        lines += [*indented(throw(scope)), *block(scope)]
    has_catch = dice.chance(0.8)
    if has_catch:
        lines += [f"}} catch ({dice.choice(EXCEPTIONS)} {caught}) {{", f"    sum += digest({caught});", *block(scope)]
    if not has_catch or dice.chance(0.3):
        lines += ["} finally {", *block(scope)]
    return [*lines, "}"]


def synchronized(scope: Scope) -> Lines:
    return [f"synchronized ({expression(scope, 'Node', 1)}) {{", *block(scope), "}"]


def labelled(scope: Scope) -> Lines:
    label = scope.dice.name("block")
    return [f"{label}: {{", *block(scope.inner(jumps=[f"break {label}"])), "}"]


def atomic(scope: Scope) -> Lines:
    """On one thread and with no retry, a block that the JDK sees as a mere label must give the same result."""
    if not scope.is_plain_java:
        return ["atomic {", *block(scope), "}"]
    if "break atomic" in scope.jumps:  # Java does not let a label hide another.
        return update(scope)
    return ["atomic: {", *block(scope.inner(jumps=["break atomic"])), "}"]


def after_commit(scope: Scope) -> Lines:
    name = scope.dice.name("due")
    return [f"long {name} = {value(scope, 'long')}; Stm.afterCommit(() -> observe({name}));"]


def retry(scope: Scope) -> Lines:
    return [f"if ({scope.dice.choice(['true', 'round % 2 == 0', value(scope, 'boolean')])}) retry;"]


def retrying_clause(scope: Scope) -> Lines:
    inner = scope.inner(retries=True)
    return [*block(inner), *indented(retry(inner))]


def alternatives(scope: Scope) -> Lines:
    if scope.dice.chance(0.1):
        handler = f"}} }} catch (TransactionFailedException {scope.dice.name('e')}) {{"
        return ["try { tryatomic {", *retrying_clause(scope), handler, *block(scope), "}"]
    lines = ["atomic {", *retrying_clause(scope)]
    while scope.dice.chance(0.2):
        lines += ["} orelse {", *retrying_clause(scope)]
    return [*lines, "} orelse {", *block(scope), "}"]
