"""The types that random programs use, and their constants."""
import random

INTEGRALS = ["byte", "short", "char", "int", "long"]
NUMBERS = [*INTEGRALS, "float", "double"]
PRIMITIVES = ["boolean", *NUMBERS]
PROMOTED = ["int", "long", "float", "double"]
BOXES = {"Boolean": "boolean", "Character": "char", "Integer": "int", "Long": "long", "Double": "double"}
ARRAYS = [f"{element}[]" for element in [*PRIMITIVES, "Node"]]
ALL_TYPES = [*PRIMITIVES, *BOXES, *ARRAYS, "Node", "Pair", "Op"]

NODE_CLASSES = ["Node", "Left", "Right", "Leaf"]
NODE_FIELDS = [*PRIMITIVES, "Node", "int[]"]
MIN_LENGTH, MAX_LENGTH = 4, 7

FLOATING_EDGES = ["NaN", "POSITIVE_INFINITY", "NEGATIVE_INFINITY", "MIN_VALUE", "MAX_VALUE"]
FLOATING_VALUES = ["0.0", "-0.0", "1.0", "-1.0", "0.5", "2.0", "0.1", "-2.5", "3.0", "1e10", "16777217.0",
                   "2147483648.0", "-2147483649.0", "9.223372036854775807e18"]


def identifier(kind: str) -> str:
    """A word for the type that can be part of a name."""
    return f"Boxed{kind}" if kind in BOXES else kind[0].upper() + kind[1:].replace("[]", "s")


def integer(rng: random.Random, bits: int) -> int:
    """Favours the values at which encodings and strength reductions change."""
    boundary = 1 << rng.choice([7, 8, 15, 16, 31, 32, bits - 1, rng.randrange(bits)])
    value = rng.choice([rng.randint(0, 2), rng.randint(0, 12), rng.randint(0, 100), boundary,
                        boundary + rng.choice([-1, 1]), rng.getrandbits(bits)])
    half = 1 << (bits - 1)
    return (rng.choice([value, value, -value]) + half) % (2 * half) - half


def constant(rng: random.Random, kind: str) -> str:
    if kind == "boolean":
        return rng.choice(["true", "false"])
    if kind in ("float", "double"):
        if rng.random() < 0.1:
            return f"{kind.capitalize()}.{rng.choice(FLOATING_EDGES)}"
        return f"({rng.choice(FLOATING_VALUES)}{kind[0]})"
    if kind == "long":
        return f"({integer(rng, 64)}L)"
    return f"({integer(rng, 32)})" if kind == "int" else f"(({kind}) {integer(rng, 32)})"


def as_long(kind: str, value: str) -> str:
    """An expression that depends on the value, but not on addresses or on which NaN it is."""
    return value if kind in INTEGRALS else f"digest({value})"
