#!/usr/bin/env python3
"""Measures what sleeping in retry, a very large transaction, a wake-up, temporaries and crowds cost."""
import argparse
import os
import shutil
import statistics
import subprocess
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent


def figure(*command: object) -> float:
    return float(subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE).stdout)


def cpu_seconds(pid: int) -> float:
    after_name = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    user_ticks, system_ticks = after_name[11:13]
    return (int(user_ticks) + int(system_ticks)) / os.sysconf("SC_CLK_TCK")


def sleepers(tamp: str, shrink: int) -> None:
    threads, seconds = 1000 // shrink, 5 / shrink
    command = [tamp, str(HERE / "sleepers.tj"), str(threads)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        if child.stdout is None or child.stdout.readline() != b"asleep\n":
            raise SystemExit("the threads did not go to sleep")
        before = cpu_seconds(child.pid)
        time.sleep(seconds)
        share = (cpu_seconds(child.pid) - before) / seconds
        child.communicate()
    print(f"{threads:,} threads asleep in retry: {share:.1%} of a core")


def large(tamp: str, shrink: int) -> None:
    few, many = 1_000_000 // shrink, 10_000_000 // shrink
    for kind in ("elements", "objects"):
        for flags in (list[str](), ["--no-solo"]):
            short, long = (figure(tamp, "run", *flags, HERE / "large.tj", kind, count) for count in (few, many))
            print(f"{' '.join([kind, *flags])}: {few:,} in {short:.1f} ms, {many:,} in {long:.1f} ms, "
                  f"{long / short:.1f} times as long")


def ring(tamp: str, shrink: int) -> None:
    threads, laps, runs = 4, 10_000 // shrink, 3
    if not shutil.which("java"):
        raise SystemExit("the token ring needs `java` to compare with")
    pairs = [(figure(tamp, HERE / "RetryRing.tj", threads, laps), figure("java", HERE / "Ring.java", threads, laps))
             for _ in range(runs)]
    ours, theirs = (statistics.median(column) for column in zip(*pairs))
    print(f"a wake-up in a ring of {threads}: retry {ours:.1f} us, HotSpot's wait and notify {theirs:.1f} us, "
          f"{ours / theirs:.2f} times as long")


def temporaries(tamp: str, shrink: int) -> None:
    for flags in (list[str](), ["--no-solo"]):
        command = [tamp, "run", *flags, str(HERE / "temporaries.tj"), str(30_000 // shrink)]
        ratios = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
        print(f"{' '.join(['temporaries', *flags])}, times as long as in plain code:{ratios}")


def cliffs(tamp: str, _shrink: int) -> None:
    for program in sorted((HERE.parent / "cliffs").iterdir()):
        start = time.monotonic()
        subprocess.run([tamp, "run", str(program)], check=True, stdout=subprocess.DEVNULL)
        print(f"{program.stem}: {time.monotonic() - start:.2f} s")


def main() -> None:
    benchmarks = {benchmark.__name__: benchmark for benchmark in (sleepers, large, ring, temporaries, cliffs)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tamp", metavar="TAMP", help="the executable to measure")
    parser.add_argument("--only", choices=benchmarks, help="run just this benchmark")
    parser.add_argument("--quick", action="store_true", help="a fiftieth of the work, to check that they run")
    options = parser.parse_args()
    for name, benchmark in benchmarks.items():
        if options.only in (None, name):
            benchmark(options.tamp, 50 if options.quick else 1)


if __name__ == "__main__":
    main()
