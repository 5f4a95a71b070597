"""What the generator knows at one point of a program: the names in sight, the jumps allowed, the work left."""
import itertools
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from java_types import ALL_TYPES

T = TypeVar("T")


@dataclass(frozen=True)
class Variable:
    name: str
    kind: str
    is_final: bool = False
    is_counter: bool = False  # Only its loop may change it, which is why loops end.


@dataclass(frozen=True)
class Method:
    name: str
    result: str
    parameters: list[str]
    receiver: str | None  # The class or interface that calls go through, unless it is static.
    may_retry: bool
    cost: int = 0


class Dice(random.Random):
    """Each program has its own taste in types and forms, since an even mix rarely piles up any one of them."""

    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.tastes: dict[str, float] = {}
        self.serials = itertools.count()
        self.recklessness = self.choice([0, 0.005, 0.03])

    def taste(self, name: str) -> float:
        if name not in self.tastes:
            self.tastes[name] = self.choice([0.05, 1, 1, 4])
        return self.tastes[name]

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def risks_exception(self) -> bool:
        return self.chance(self.recklessness)

    def kind(self, among: Sequence[str] = ALL_TYPES) -> str:
        usual = {"int": 10, "long": 4, "Node": 6, "int[]": 4, "double": 2}
        return self.choices(among, [usual.get(kind, 1) * self.taste(kind) for kind in among])[0]

    def form(self, weights: dict[Callable[..., T], float]) -> Callable[..., T]:
        return self.choices(list(weights), [weight * self.taste(form.__name__) for form, weight in weights.items()])[0]

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.serials)}"


@dataclass
class Budget:
    """Bounds one method: the operations that a call of it executes, and the statements in its text."""
    operations: int
    statements: int


@dataclass
class Scope:
    dice: Dice
    budget: Budget
    is_plain_java: bool
    methods: list[Method] = field(default_factory=list)  # Only earlier ones, so nothing recurses.
    variables: list[Variable] = field(default_factory=list)
    jumps: list[str] = field(default_factory=list)
    result: str = "int"
    repeats: int = 1  # The most times that one call can come here.
    may_retry: bool = False  # Whether an `orelse` is sure to catch it.

    def inner(self, *variables: Variable, jumps: Sequence[str] = (), trips: int = 1, retries: bool = False) -> "Scope":
        return replace(self, variables=[*self.variables, *variables], jumps=[*self.jumps, *jumps],
                       repeats=self.repeats * trips, may_retry=self.may_retry or retries)

    def readable(self, kind: str) -> list[str]:
        return [variable.name for variable in self.variables if variable.kind == kind]

    def writable(self, kind: str) -> list[str]:
        return [each.name for each in self.variables if each.kind == kind and not (each.is_final or each.is_counter)]

    def counters(self) -> list[str]:
        return [variable.name for variable in self.variables if variable.is_counter and variable.kind == "int"]

    def can_afford(self, cost: int) -> bool:
        return cost * self.repeats <= self.budget.operations

    def spend(self, cost: int) -> None:
        self.budget.operations -= cost * self.repeats

    def callable_methods(self) -> list[Method]:
        return [each for each in self.methods if self.can_afford(each.cost) and (self.may_retry or not each.may_retry)]
