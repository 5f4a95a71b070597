#!/usr/bin/env python3
"""Compares the workloads that have access permissions with the same sources stripped of them, as a Markdown table."""
import argparse
import json
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

WORKLOADS = Path(__file__).resolve().parent / "workloads"
ANNOTATION = re.compile(r'@(?:Unique|Full|Imm|Share|Pure|Perm)\b(?:\((?:"[^"]*"|[^")])*\))?')
COUNTED_OPERATIONS = 2000

# `tamp bench` does not count barriers, so this runs a fixed number of operations on one thread.
COUNTER = """
class Counter {{
    public static void main(String[] args) {{
        var thread = new BenchThread(0, 1);
        var workload = new {owner}();
        {assignments}
        {setup}
        for (int left = Integer.parseInt(args[0]); left > 0; left--) workload.{operation};
    }}
}}
"""


@dataclass(frozen=True)
class Case:
    workload: str
    owner: str
    setup: str
    threads: str
    buckets: str = ""
    size: str = ""
    operation: str = "atomic(thread)"


CASES = [
    Case("readheavy", "ReadHeavy", "workload.link(thread);", "1"),
    Case("writeheavy", "WriteHeavy", "", "1", operation="atomic()"),
    Case("listset", "ListSetWorkload", "workload.fill(thread);", "1,2"),
    Case("hashset", "HashSetWorkload", "workload.fill(thread);", "1,2", "share"),
    Case("hashset", "HashSetWorkload", "workload.fill(thread);", "1,2", "share", "500"),
    Case("hashset", "HashSetWorkload", "workload.fill(thread);", "1,2", "unique"),
]


def run(tamp: str, command: str, *words: str) -> None:
    line = [tamp, command, "--no-solo", f"--source-path={WORKLOADS}", *words]
    result = subprocess.run(line, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        sys.exit(f"failed: {' '.join(line)}\n{result.stderr}")


def measure(tamp: str, case: Case, script: Path, time: str) -> list[dict[str, Any]]:
    """One round's result for each number of threads."""
    report = script.with_suffix(".json")
    chosen = {"buckets": case.buckets, "size": case.size}
    parameters = [f"--param={name}={value}" for name, value in chosen.items() if value]
    run(tamp, "bench", "--only=atomic", f"--threads={case.threads}", f"--time={time}", "--rounds=1",
        f"--json={report}", *parameters, str(script))
    results: list[dict[str, Any]] = json.loads(report.read_text())["results"]
    return results


def count_opens(tamp: str, case: Case, script: Path, parameters: dict[str, str]) -> str:
    """The opens for read and for write in one operation. A run of no operations gives those of the setup."""
    assignments = " ".join(f"workload.{name} = {'' if value.isdigit() else case.owner + '.Holding.'}{value};"
                           for name, value in parameters.items())
    counter, report = script.with_name("counter.tj"), script.with_suffix(".json")
    driver = COUNTER.format(owner=case.owner, assignments=assignments, setup=case.setup, operation=case.operation)
    counter.write_text(script.read_text() + driver)
    totals = []
    for operations in (0, COUNTED_OPERATIONS):
        run(tamp, "run", "--count-barriers", f"--stats={report}", "--main=Counter", str(counter), str(operations))
        totals.append(json.loads(report.read_text()))
    return " / ".join(f"{(totals[1][key] - totals[0][key]) / COUNTED_OPERATIONS:,.1f}"
                      for key in ("opens_for_read", "opens_for_write"))


def compare(tamp: str, case: Case, folder: Path, time: str, rounds: int) -> None:
    text = (WORKLOADS / f"{case.workload}.tj").read_text()
    scripts = [folder / "stripped.tj", folder / "annotated.tj"]
    scripts[0].write_text(ANNOTATION.sub("", text))
    scripts[1].write_text(text)
    results: dict[Path, list[dict[str, Any]]] = {script: [] for script in scripts}
    for number in range(rounds):
        for script in reversed(scripts) if number % 2 else scripts:
            results[script] += measure(tamp, case, script, time)
    opens = " | ".join(count_opens(tamp, case, script, results[script][0]["params"]) for script in scripts)
    name = f"`{case.workload}`" + (f", {case.buckets} buckets" if case.buckets else "")
    name += f", size {case.size}" if case.size else ""
    for threads in map(int, case.threads.split(",")):
        # The best round, since the machine's noise only ever slows one down.
        before, after = (max(each["ops_per_second"] for each in results[script] if each["threads"] == threads)
                         for script in scripts)
        print(f"| {name} | {threads} | {before:,.0f} | {after:,.0f} | {after / before - 1:+.0%} | "
              f"{opens if threads == 1 else '|'} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tamp", help="the binary")
    parser.add_argument("--time", default="150ms", help="the length of a round (default: %(default)s)")
    parser.add_argument("--rounds", type=int, default=11, help="rounds of each form (default: %(default)s)")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    print("| Workload | Threads | Stripped, ops/s | Annotated, ops/s | Gain "
          "| Stripped, opens to read / write | Annotated, opens to read / write |")
    print("| --- |" + " ---: |" * 6)
    with tempfile.TemporaryDirectory() as folder:
        for case in CASES:
            compare(options.tamp, case, Path(folder), options.time, options.rounds)


if __name__ == "__main__":
    main()
