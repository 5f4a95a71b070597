#!/usr/bin/env python3
"""Checks that running out of memory outside the heap is an OutOfMemoryError, after which the program goes on.

The program says when it is ready, and its address space is then limited to about what it has, as by `ulimit -v`.
"""
import resource
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = """
byte[] big = new byte[40_000_000];
int count;

void fill(int length, boolean undoes) {
    atomic {
        for (int i = 0; i < length; i++) big[i] = (byte) (big[i] + 1);
    } orcatch (OutOfMemoryError e) {
        if (undoes) count++;
        else throw e;
    }
}

void main() throws Exception {
    fill(100_000, true);
    IO.println("ready");
    System.in.read();
    for (int round = 0; round < 2; round++) {
        try {
            fill(big.length, false);
            IO.println("there was room");
        } catch (OutOfMemoryError e) {
            IO.println("refused " + big[0] + " " + big[100_000]);
        }
    }
    atomic { count++; }
    IO.println(count);
}
"""


def mapped_bytes(pid: int) -> int:
    return int(Path(f"/proc/{pid}/statm").read_text().split()[0]) * resource.getpagesize()


class OutOfMemoryTest(unittest.TestCase):
    def check(self, flags: list[str], spare_mib: int) -> None:
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder) / "fill.tj"
            source.write_text(PROGRAM)
            with subprocess.Popen([TAMP, "run", "--heap=1g", *flags, source], text=True, stdin=subprocess.PIPE,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
                assert process.stdout is not None
                self.assertEqual(process.stdout.readline(), "ready\n")
                limit = mapped_bytes(process.pid) + (spare_mib << 20)
                resource.prlimit(process.pid, resource.RLIMIT_AS, (limit, limit))
                output, _ = process.communicate("\n")
        self.assertEqual((process.returncode, output), (0, "refused 1 0\nrefused 1 0\n1\n"))

    def test_every_algorithm(self) -> None:
        for algorithm in ("eager", "lock", "tl2", "lsa", "wstm", "jvstm", "mvstm"):
            for flags in (list[str](), ["--no-solo"], ["--engine=interp"]):
                for spare_mib in (0, 24):
                    with self.subTest(algorithm=algorithm, flags=flags, spare_mib=spare_mib):
                        self.check([f"--stm={algorithm}", *flags], spare_mib)


if __name__ == "__main__":
    TAMP = sys.argv.pop(1)
    unittest.main()
