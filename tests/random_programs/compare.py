#!/usr/bin/env python3
"""Runs random programs on the interpreter, on the JIT in several configurations and on the JDK, which must agree.

A seed always gives the same program. Even seeds give plain Java; odd ones also use `retry` and `orelse`.
"""
import argparse
import shutil
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from engines import REFERENCE, Outcome, configurations, run_on_jdk, run_on_tamp
from program import Program, generate
from reduce import reduce

JDK_BATCH = 50


@dataclass
class Failure:
    program: Program
    description: str
    flags: list[str] | None = None  # Of the JIT, if it is the one that disagrees.


def failures_in(tamp: str, programs: list[Program], has_jdk: bool) -> Iterator[Failure]:
    plain: dict[Program, Outcome] = {}
    for program in programs:
        wanted = run_on_tamp(tamp, program, REFERENCE)
        if wanted.status != 0 or not wanted.output:
            yield Failure(program, f"the interpreter gave {wanted}")
            continue
        if program.is_plain_java:
            plain[program] = wanted
        for flags in configurations(program.seed):
            if (got := run_on_tamp(tamp, program, flags)) != wanted:
                yield Failure(program, f"the JIT with {flags} gave {got}; the interpreter gave {wanted}", flags)
                break
    if has_jdk and plain:
        for (program, wanted), got in zip(plain.items(), run_on_jdk(list(plain))):
            if got != wanted:
                yield Failure(program, f"the JDK gave {got}; the interpreter gave {wanted}")


def reduced(tamp: str, program: Program, flags: list[str]) -> str:
    def still_fails(source: str) -> bool:
        candidate = replace(program, source=source)
        wanted = run_on_tamp(tamp, candidate, REFERENCE, seconds=5)
        return wanted.status == 0 and run_on_tamp(tamp, candidate, flags, seconds=20) != wanted

    return reduce(program.source, still_fails)


def report(failure: Failure, options: argparse.Namespace) -> None:
    program = failure.program
    path = options.keep.resolve() / f"{program.name}.tj"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(program.source)
    print(f"FAIL seed {program.seed}, kept as {path}: {failure.description}", flush=True)
    if options.reduce and failure.flags is not None:
        path.with_suffix(".reduced.tj").write_text(reduced(options.tamp, program, failure.flags))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("tamp", metavar="TAMP", help="the executable to test")
    parser.add_argument("--seed", type=int, default=0, help="the first seed (default: 0)")
    parser.add_argument("--count", type=int, default=1, help="the number of programs (default: 1)")
    parser.add_argument("--keep", type=Path, default=Path("failed_programs"), help="the folder for those that fail")
    parser.add_argument("--reduce", action="store_true", help="also keep a shrunken copy of what the JIT gets wrong")
    options = parser.parse_args()
    has_jdk = shutil.which("java") is not None

    seeds = range(options.seed, options.seed + options.count)
    failed = 0
    for start in range(0, len(seeds), JDK_BATCH):
        for failure in failures_in(options.tamp, list(map(generate, seeds[start:start + JDK_BATCH])), has_jdk):
            failed += 1
            report(failure, options)
    print(f"{len(seeds)} programs, {failed} failures{'' if has_jdk else '; there is no JDK to compare with'}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
