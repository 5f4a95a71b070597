"""Shrinks a failing program by its text alone. The compiler weeds out the cuts that make no sense."""
import re
from collections.abc import Callable, Iterator

Cuts = Callable[[str, int], Iterator[str]]


def reduce(source: str, still_fails: Callable[[str], bool]) -> str:
    while True:
        smaller = sweep(sweep(source, line_cuts, still_fails), bracket_cuts, still_fails)
        if smaller == source:
            return source
        source = smaller


def sweep(source: str, cuts: Cuts, still_fails: Callable[[str], bool]) -> str:
    """Goes from the end, where the uses are, to the start, where the declarations are."""
    for position in reversed(range(len(source))):
        source = next(filter(still_fails, cuts(source, position)), source)
    return source


def line_cuts(source: str, position: int) -> Iterator[str]:
    """Drops the statement that starts here, or all of it but its first block."""
    if source[position - 1:position] != "\n":
        return
    lines = source[position:].splitlines(keepends=True)
    depth, dividers = 0, []
    for number, line in enumerate(lines):
        if depth == 1 and line.lstrip().startswith("}"):
            dividers.append(number)
        depth += line.count("{") - line.count("}")
        if depth <= 0:
            break
    if lines and not lines[0].lstrip().startswith("}"):
        yield source[:position] + "".join(lines[number + 1:])
        if dividers:
            yield source[:position] + "".join(lines[1:dividers[0]] + lines[number + 1:])


def bracket_cuts(source: str, position: int) -> Iterator[str]:
    """Replaces the bracketed expression that starts here by a constant."""
    if source[position:position + 1] != "(" or re.match(r"\w", source[position - 1]):
        return
    depth = 0
    for end in range(position, len(source)):
        depth += {"(": 1, ")": -1}.get(source[end], 0)
        if depth == 0:
            break
    if end - position > len("((Node) this)"):
        yield from (source[:position] + simple + source[end + 1:] for simple in ["1", "true", "theNode"])
