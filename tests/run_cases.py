#!/usr/bin/env python3
"""Runs Java programs on Tamp and compares what they do with what they should.

A case is NAME.java or NAME.tj with NAME.out (its exact output) and perhaps NAME.in (its input). A case with a line
that ends in `// ERROR` must instead be refused by `tamp check`, whose first error must be on that line.

Comments at the start of a line ask for more:
  // exit: N                the exit status, if it is not zero
  // stderr: TEXT           text that standard error must contain
  // args: A B              the program's arguments
  // flags: FLAGS           options for `tamp run`, which override those given here
  // memory: MIB            the most resident memory
  // count: KEY LOW..HIGH   the range of a figure of --stats=FILE
  // ir: METHOD N OP        how often the operation is in the hot blocks of the method's optimized IR
"""
import argparse
import itertools
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

SUITES = Path(__file__).resolve().parent / "cases"
OPERATIONS = SUITES.parent.parent / "jit" / "ir" / "ops.h"


class Case:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.source = path.read_text(encoding="utf-8", errors="replace")

    def headers(self, key: str) -> list[str]:
        return re.findall(rf"^// {key}: (.*)$", self.source, re.M)

    def words(self, key: str) -> list[str]:
        return " ".join(self.headers(key)).split()

    def error_line(self) -> int | None:
        lines = enumerate(self.source.split("\n"), 1)
        return next((number for number, line in lines if line.rstrip().endswith("// ERROR")), None)


@dataclass
class Outcome:
    status: int
    output: str
    errors: str
    peak_mib: int


def read_exactly(path: Path) -> str:
    """Reads text without translating line ends."""
    return path.read_bytes().decode("utf-8", "replace")


def first_difference(wanted: str, got: str) -> Iterator[str]:
    for number, (left, right) in enumerate(itertools.zip_longest(wanted.split("\n"), got.split("\n")), 1):
        if left != right:
            yield f"line {number}: wanted {left!r:.100}, got {right!r:.100}"
            return


def wrong_counts(case: Case, statistics: Path) -> Iterator[str]:
    figures = json.loads(statistics.read_text()) if statistics.exists() else {}
    for header in case.headers("count"):
        key, bounds = header.split()
        low, high = bounds.split("..")
        if key not in figures or not int(low) <= figures[key] <= int(high):
            yield f"{key} is {figures.get(key)}, outside {bounds}"


@dataclass
class Runner:
    tamp: str
    flags: list[str]
    seconds: float
    bounds_memory: bool = True

    def first_fault(self, case: Case, repeats: int) -> str | None:
        judge = self.faults_of_run if case.error_line() is None else self.faults_of_check
        for attempt in range(1, repeats + 1):
            with tempfile.TemporaryDirectory() as scratch:
                if fault := next(judge(case, Path(scratch)), None):
                    return fault if repeats == 1 else f"run {attempt} of {repeats}: {fault}"
        return None

    def faults_of_check(self, case: Case, scratch: Path) -> Iterator[str]:
        outcome = self.execute(["check", str(case.path)], case, scratch)
        first = re.search(r":(\d+):\d+: error: ", outcome.errors)
        if outcome.status != 1 or not first or int(first[1]) != case.error_line():
            yield f"wanted exit 1 and an error on line {case.error_line()}; {self.describe_end(outcome)}"

    def faults_of_run(self, case: Case, scratch: Path) -> Iterator[str]:
        statistics = scratch / "statistics.json"
        counting = [f"--stats={statistics}"] if case.headers("count") else []
        flags = {flag.split("=")[0]: flag for flag in [*self.flags, *case.words("flags"), *counting]}
        outcome = self.execute(["run", *flags.values(), str(case.path), *case.words("args")], case, scratch)

        if outcome.status != int(next(iter(case.headers("exit")), 0)):
            yield self.describe_end(outcome)
        expected = case.path.with_suffix(".out")
        if not expected.exists():
            yield f"there is no {expected.name}"
            return
        yield from first_difference(read_exactly(expected), outcome.output)
        for text in case.headers("stderr"):
            if text not in outcome.errors:
                yield f"no {text!r} on stderr"
        for limit in case.headers("memory"):
            if self.bounds_memory and outcome.peak_mib > int(limit):
                yield f"peak {outcome.peak_mib} MiB, over {limit}"
        yield from wrong_counts(case, statistics)
        for header in case.headers("ir"):
            yield from self.wrong_ir(case, header, scratch)

    def wrong_ir(self, case: Case, header: str, scratch: Path) -> Iterator[str]:
        method, wanted, operation = header.split(maxsplit=2)
        if f'"{operation.split()[0]}"' not in OPERATIONS.read_text():
            yield f"there is no operation {operation!r}"
        dump = self.execute(["dump", "--ir", f"--method={method}", *case.words("flags"), str(case.path)], case, scratch)
        blocks = re.split(r"^(?=b\d)", dump.output.split("\n\n")[0], flags=re.M)
        hot = "".join(block for block in blocks if "; cold" not in block)
        found = len(re.findall(rf"(?:^  |= ){operation}\b", hot, re.M))
        if dump.status != 0 or found != int(wanted):
            yield f"{method} has {found} {operation}, not {wanted} {dump.errors}"

    def describe_end(self, outcome: Outcome) -> str:
        if outcome.status == -signal.SIGKILL:
            return f"killed, or no end in {self.seconds:g} s"
        end = f"exit {outcome.status}" if outcome.status >= 0 else signal.strsignal(-outcome.status)
        return f"{end}: {outcome.errors[:400]!r}"

    def execute(self, arguments: list[str], case: Case, scratch: Path) -> Outcome:
        given, output, errors = case.path.with_suffix(".in"), scratch / "output", scratch / "errors"
        with open(given if given.exists() else os.devnull) as stdin, output.open("w") as out, errors.open("w") as err:
            child = subprocess.Popen([self.tamp, *arguments], stdin=stdin, stdout=out, stderr=err)
        # Popen's own waiting and killing would reap the child, and lose the figure for its memory.
        timer = threading.Timer(self.seconds, os.kill, [child.pid, signal.SIGKILL])
        timer.start()
        try:
            _, status, usage = os.wait4(child.pid, 0)
        finally:
            timer.cancel()
        child.returncode = os.waitstatus_to_exitcode(status)
        return Outcome(child.returncode, read_exactly(output), read_exactly(errors), usage.ru_maxrss // 1024)


def find_cases(name: str) -> list[Case]:
    path = Path(name) if Path(name).exists() else SUITES / name
    found = [path] if path.is_file() else sorted([*path.glob("*.java"), *path.glob("*.tj")])
    if not found:
        sys.exit(f"no cases in {name}")
    return [Case(file) for file in found]


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter,
                                     usage="%(prog)s [OPTIONS] TAMP SUITE_OR_CASE... [-- FLAGS FOR `tamp run`]")
    parser.add_argument("tamp", metavar="TAMP", help="the executable to test")
    parser.add_argument("names", metavar="SUITE_OR_CASE", nargs="+", help="a path, or a name under tests/cases")
    parser.add_argument("--repeat", metavar="N", type=int, default=1, help="run each case this many times")
    parser.add_argument("--seconds", type=float, default=120, help="when a run counts as hung (default: 120)")
    parser.add_argument("--any-memory", action="store_true", help="ignore `// memory:`, as a sanitizer needs")
    cut = arguments.index("--") if "--" in arguments else len(arguments)
    options = parser.parse_args(arguments[:cut])
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")
    if not os.access(options.tamp, os.X_OK):
        parser.error(f"cannot execute {options.tamp}")

    runner = Runner(os.path.abspath(options.tamp), arguments[cut + 1:], options.seconds, not options.any_memory)
    cases = [case for name in options.names for case in find_cases(name)]
    failed = 0
    for case in cases:
        if fault := runner.first_fault(case, options.repeat):
            failed += 1
            print(f"FAIL {case.path.parent.name}/{case.path.name}: {fault}", flush=True)
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
