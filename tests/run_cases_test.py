#!/usr/bin/env python3
"""Checks that the case runner notices each kind of fault, with a shell script in Tamp's place."""
import tempfile
import unittest
from pathlib import Path

from run_cases import Case, Runner


def fault(script: str, source: str = "", repeats: int = 1, seconds: float = 30) -> str:
    """What is wrong with a case that should print "ok", if Tamp does what the script does."""
    with tempfile.TemporaryDirectory() as folder:
        tamp, case = Path(folder, "tamp"), Path(folder, "case.tj")
        tamp.write_text(f"#!/bin/sh\n{script}\n")
        tamp.chmod(0o755)
        case.write_text(source)
        case.with_suffix(".out").write_text("ok\n")
        return Runner(str(tamp), ["--heap=1m"], seconds).first_fault(Case(case), repeats) or ""


class RunnerTest(unittest.TestCase):
    def test_output_must_match_exactly(self) -> None:
        self.assertEqual(fault("echo ok"), "")
        self.assertIn("line 1", fault("echo no"))
        self.assertIn("line 2", fault("printf ok"))

    def test_exit_status_and_errors(self) -> None:
        source = "// exit: 3\n// stderr: boom\n"
        self.assertEqual(fault("echo ok; echo boom >&2; exit 3", source), "")
        self.assertIn("exit 0", fault("echo ok; echo boom >&2", source))
        self.assertIn("no 'boom'", fault("echo ok; exit 3", source))

    def test_first_error_must_be_on_the_marked_line(self) -> None:
        source = "fine\nwrong // ERROR\n"
        self.assertEqual(fault("echo a:2:1: error: x >&2; exit 1", source), "")
        self.assertIn("line 2", fault("echo a:1:1: error: x >&2; exit 1", source))

    def test_flags_of_a_case_override_those_of_the_suite(self) -> None:
        self.assertEqual(fault('test "$2 $4" = "--heap=2m a" && echo ok', "// flags: --heap=2m\n// args: a\n"), "")

    def test_counts_and_memory(self) -> None:
        script = """echo ok; echo '{"commits": 5}' >"${3#--stats=}" """
        self.assertEqual(fault(script, "// count: commits 1..5\n// memory: 1000\n"), "")
        self.assertIn("commits is 5", fault(script, "// count: commits 6..9\n"))
        self.assertIn("aborts is None", fault(script, "// count: aborts 0..9\n"))
        self.assertIn("over -1", fault("echo ok", "// memory: -1\n"))

    def test_a_later_repeat_can_fail(self) -> None:
        self.assertIn("run 2 of 3", fault('mkdir "$0.ran" && echo ok', repeats=3))

    def test_a_hang_is_cut_short(self) -> None:
        self.assertIn("no end", fault("exec sleep 60", seconds=0.1))


if __name__ == "__main__":
    unittest.main()
