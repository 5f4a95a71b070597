#!/usr/bin/env python3
"""Runs Soak.tj with injected aborts, and checks that it keeps its invariants and that its memory stays flat.

The heap is capped, so a leak of objects ends in OutOfMemoryError. Any other leak shows in the resident size.
"""
import argparse
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

PROGRAM = Path(__file__).with_name("Soak.tj")
HEAP_MIB = 8
SAMPLE_SECONDS = 0.05
PERIODS = 10
ALLOWED_GROWTH_MIB = HEAP_MIB + 4  # The heap may touch its pages at any time, and the JIT may recompile.


def resident_mib(pid: int) -> float:
    pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


def sample_until_exit(child: subprocess.Popen[str]) -> list[float]:
    samples = []
    while child.poll() is None:
        samples.append(resident_mib(child.pid))
        time.sleep(SAMPLE_SECONDS)
    return [sample for sample in samples if sample > 0]  # A process that has just ended has no pages.


def curve_of(samples: list[float]) -> list[float]:
    """The median of each period, which hides the dips between one shift's threads and the next's."""
    length = max(1, len(samples) // PERIODS)
    return [statistics.median(samples[start:start + length]) for start in range(0, len(samples) - length + 1, length)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("tamp", metavar="TAMP", help="the executable to test")
    parser.add_argument("--seconds", type=int, default=3, help="how long to run once warm (default: 3)")
    options, flags = parser.parse_known_args()

    command = [options.tamp, "run", "--abort-stress", f"--heap={HEAP_MIB}m", *flags, str(PROGRAM), str(options.seconds)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout is not None
        child.stdout.readline()  # Waits out the warm-up.
        curve = curve_of(sample_until_exit(child))
        print(child.stdout.read(), end="")
    print("resident MiB:", " ".join(f"{mib:.1f}" for mib in curve))

    if child.returncode != 0:
        print(f"FAIL: exit {child.returncode}")
        return 1
    if (growth := max(curve) - curve[0]) > ALLOWED_GROWTH_MIB:
        print(f"FAIL: memory grew by {growth:.1f} MiB, over {ALLOWED_GROWTH_MIB}")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
