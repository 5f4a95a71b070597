#!/usr/bin/env python3
"""Runs programs as large as people write, and some past the limits. Usage: large_sources_test.py TAMP"""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TAMP = ""


def run(body: str, *flags: str) -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large file é.tj"
        path.write_text("void main(String[] args) {\nint n = args.length;\n" + body + "\n}\n")
        return subprocess.run([TAMP, *flags, str(path)], capture_output=True, text=True, timeout=120, check=False)


class LargeSourceTest(unittest.TestCase):
    def expect(self, body: str, output: object) -> None:
        for flags in (["--engine=jit"], ["--engine=interp"]):
            result = run(body, *flags)
            self.assertEqual((result.stdout, result.stderr), (f"{output}\n", ""))

    def test_long_concatenation(self) -> None:
        self.expect('IO.println(("" + ' + " + ".join(['n + "ab"'] * 2500) + ").length());", 7500)

    def test_long_sum(self) -> None:
        self.expect("IO.println(" + " + ".join(f"(n + {i})" for i in range(5000)) + ");", sum(range(5000)))

    def test_long_else_if_chain(self) -> None:
        chain = " else ".join(f'if (n == {i}) IO.println("at {i}");' for i in range(2000))
        self.expect("n += 1999;\n" + chain, "at 1999")

    def test_long_initializers(self) -> None:
        numbers = ", ".join(map(str, range(20000)))
        self.expect(f"int[] all = {{{numbers}}}; IO.println(all[19999]);", 19999)
        self.expect(f"atomic {{ Integer[] all = {{{numbers}}}; IO.println(all[19999]); }}", 19999)

    def test_many_handlers_and_blocks(self) -> None:
        statement = "try { atomic { n += 1 / n; } } catch (ArithmeticException e) { n++; }\n"
        self.expect(statement * 500 + "IO.println(n);", 2)

    def test_too_deep_is_refused(self) -> None:
        for body in ("n = " + "(" * 100000 + "1" + ")" * 100000 + ";", "{" * 100000 + "}" * 100000,
                     "n = " + " + ".join(["n"] * 100000) + ";"):
            result = run(body)
            self.assertEqual(result.returncode, 1)
            self.assertRegex(result.stderr, r":3:\d+: error: .*which is Tamp's limit")


if __name__ == "__main__":
    TAMP = sys.argv.pop(1)
    unittest.main()
