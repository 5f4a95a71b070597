#!/usr/bin/env python3
"""Checks that whatever the permission checker accepts stays serializable without the barriers that it removes.

A seed always gives the same program. The statements that `tamp check` refuses are dropped. The rest runs on several
threads under the JIT, and then step by step in the order of its commits on the interpreter, which keeps every barrier.
"""
import argparse
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from annotated_program import Program

FLAGS = ["--no-solo", "--abort-stress", "--verify"]
LEAST_REMOVED = 20  # Barriers in an average program. With fewer, the test has stopped testing anything.


class Failure(Exception):
    pass


def execute(*command: str | Path) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    except subprocess.TimeoutExpired as timeout:
        raise Failure(f"`tamp {command[1]}` did not end") from timeout


def repair(tamp: str, program: Program, path: Path) -> bool:
    """Drops statements until the program is accepted. Gives up if an error is elsewhere."""
    while True:
        path.write_text(program.source())
        checked = execute(tamp, "check", path)
        if checked.returncode == 0:
            return True
        refused = {int(line) for line in re.findall(r":(\d+):\d+: error: ", checked.stderr)}
        if checked.returncode != 1 or not refused:
            raise Failure(f"`tamp check` ended with {checked.returncode}: {checked.stderr}")
        if not program.drop(refused):
            print(checked.stderr, file=sys.stderr)
            return False


def output_of(tamp: str, *arguments: str | Path) -> list[str]:
    ran = execute(tamp, "run", *arguments)
    if ran.returncode != 0 or ran.stderr:
        raise Failure(f"`tamp run {arguments[0]}` ended with {ran.returncode}: {ran.stderr}")
    return ran.stdout.splitlines()


def check_serializable(tamp: str, path: Path) -> int:
    """Returns how many barriers the permissions removed."""
    statistics = path.with_suffix(".json")
    concurrent = output_of(tamp, *FLAGS, f"--stats={statistics}", path)
    serial = output_of(tamp, "--engine=interp", path, "".join(line[0] for line in concurrent[:-1]))
    for ticket, (got, wanted) in enumerate(zip(concurrent, serial, strict=True)):
        if got != wanted:
            raise Failure(f"ticket {ticket} gave {got!r}, and {wanted!r} when replayed")
    figures = json.loads(statistics.read_text())
    return int(figures["permission_reads_removed"] + figures["permission_writes_removed"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tamp")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=6, help="the number of programs")
    options = parser.parse_args()

    accepted = removed = failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "Main.tj"
        for seed in range(options.seed, options.seed + options.count):
            program = Program(seed)
            try:
                if repair(options.tamp, program, path):
                    accepted += 1
                    removed += check_serializable(options.tamp, path)
            except Failure as failure:
                failed += 1
                kept = Path(f"permissions-{seed}.tj").resolve()
                kept.write_text(program.source())
                print(f"seed {seed}: {failure}; the program is in {kept}", flush=True)
    print(f"{accepted} of {options.count} programs accepted, {removed} barriers removed, {failed} failed")
    if accepted < 0.8 * options.count or removed < LEAST_REMOVED * options.count:
        print("too few programs were accepted, or too few barriers removed")
        return 1
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
