#!/usr/bin/env python3
"""Measures start-up beside `java`, and how checking time grows with a program's size. Usage: front_end.py TAMP"""
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HELLO = 'class Hello { public static void main(String[] args) { System.out.println("hello"); } }\n'

# Twenty-five lines, which use generics, lambdas and the class before.
CLASS = """class C{n} {{
    final java.util.List<String> names = new java.util.ArrayList<>();
    int total;

    int add(int amount) {{
        for (int i = 0; i < amount; i++) {{
            if (i % 3 == 0) total += i;
            else names.add("n" + i);
        }}
        return total;
    }}

    long weigh(C{before} other) {{
        names.removeIf(name -> name.length() > other.add({n}));
        try {{
            return switch (total) {{
                case 0, 1 -> names.size();
                default -> (long) total * other.total;
            }};
        }} finally {{
            atomic {{ total--; }}
        }}
    }}
}}

"""


def measure(command: list[str], runs: int) -> tuple[float, int]:
    """The median wall time in milliseconds, and the peak resident MiB."""
    times, peak = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        times.append((time.perf_counter() - start) * 1000)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            sys.exit(f"failed: {' '.join(command)}")
        peak = max(peak, usage.ru_maxrss // 1024)
    return statistics.median(times), peak


def report(name: str, command: list[str], runs: int) -> None:
    milliseconds, peak = measure(command, runs)
    print(f"{name:<32}{milliseconds:>9.1f} ms{peak:>7} MiB")


def main(tamp: str, folder: Path) -> None:
    hello = folder / "Hello.java"
    hello.write_text(HELLO)
    report("hello, tamp from source", [tamp, "run", str(hello)], 21)
    if shutil.which("javac"):
        subprocess.run(["javac", str(hello)], check=True)
        report("hello, java precompiled", ["java", "-cp", str(folder), "Hello"], 21)
    for lines in (10_000, 30_000, 100_000):
        program = folder / "generated.tj"
        program.write_text("".join(CLASS.format(n=n, before=max(n - 1, 0)) for n in range(lines // CLASS.count("\n"))))
        report(f"check, {lines:,} lines", [tamp, "check", str(program)], 5)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], Path(scratch))
