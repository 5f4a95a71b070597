#!/usr/bin/env python3
"""Runs the `tamp` command as a user would. Usage: cli_test.py TAMP"""
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

TAMP = ""
BANK = str(Path(__file__).resolve().parent.parent / "examples" / "bank.tj")


def tamp(*words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([TAMP, *words], capture_output=True, text=True, timeout=120, check=False)


class CommandTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def script(self, body: str) -> str:
        path = self.folder / "script.tj"
        path.write_text("class Main {\n  public static void main(String[] args) {\n" + body + "\n  }\n}\n")
        return str(path)

    def expect(self, status: int, error: str, *words: str) -> None:
        result = tamp(*words)
        self.assertEqual(result.returncode, status, result.stderr)
        self.assertIn(error, result.stderr)

    def test_runs_with_or_without_the_command_and_passes_arguments_on(self) -> None:
        script = self.script('System.out.println(String.join("|", args));')
        self.assertEqual(tamp("run", script, "--heap=x", "é").stdout, "--heap=x|é\n")
        self.assertEqual(tamp("--engine=interp", script, "a").stdout, "a\n")

    def test_a_compile_error_names_the_place_and_shows_a_caret(self) -> None:
        script = self.script("    int x = 1")
        self.expect(1, f"{script}:3:14: error: ", "check", script)
        self.expect(1, '    int x = "one";\n            ^', "run", self.script('    int x = "one";'))

    def test_an_uncaught_exception_prints_as_in_java(self) -> None:
        trace = 'Exception in thread "main" java.lang.ArithmeticException: / by zero\n\tat Main.main(script.tj:3)\n'
        self.expect(1, trace, self.script("System.out.println(1 / args.length);"))

    def test_unreadable_files(self) -> None:
        self.expect(2, "cannot read nowhere.tj: No such file or directory", "run", "nowhere.tj")
        self.expect(2, "Is a directory", "check", str(self.folder))
        self.expect(2, "cannot write /nowhere/stats.json", "--stats=/nowhere/stats.json", BANK)

    def test_wrong_command_lines(self) -> None:
        self.expect(2, "Usage:")
        self.expect(2, "needs a source file", "run")
        self.expect(2, "unknown option '--fast'", "run", "--fast", BANK)
        self.expect(2, "--engine takes one of jit, interp, not 'gpu'", "--engine=gpu", BANK)
        self.expect(2, "--heap needs a value", "--heap", "64m", BANK)
        self.expect(2, "--metadata is a choice only with", "--stm=wstm", "--metadata=inplace", BANK)
        self.expect(2, "--heap takes a size", "--heap=lots", BANK)
        self.expect(2, "--heap must be from", "--heap=99999999999g", BANK)
        self.expect(2, "--verify takes no value", "--verify=no", BANK)
        self.expect(2, "options come before the file", "dump", "--ir", BANK, "--method=Bank.main")
        self.expect(2, "--bytecode", "dump", BANK)
        self.expect(2, "there is no pass 'x'", "dump", "--ir", "--after=x", BANK)
        self.expect(2, "no method 'Bank.rob'", "dump", "--ir", "--method=Bank.rob", BANK)

    def test_logs_can_be_capped(self) -> None:
        script = self.script("int[] all = new int[200_000];\natomic { for (int i = 0; i < all.length; i++) all[i]++; }")
        self.expect(1, "java.lang.OutOfMemoryError", "--no-solo", "--log-limit=64k", script)
        self.expect(0, "", "--no-solo", "--log-limit=64m", script)
        self.expect(0, "", script)
        for command in "run", "bench":
            self.expect(2, "--log-limit must be from 64k to 1024g, not '63k'", command, "--log-limit=63k", script)
            self.expect(2, "--log-limit takes a size", command, "--log-limit=lots", script)

    def test_statistics_as_text_and_as_json(self) -> None:
        script = self.script("for (int i = 0; i < 7; i++) atomic { }")
        self.assertRegex(tamp("--stats", script).stderr, r"commits +7\n")
        path = self.folder / "stats.json"
        tamp(f"--stats={path}", script)
        statistics = json.loads(path.read_text())
        self.assertEqual(statistics["commits"], 7)
        self.assertLessEqual({"aborts", "retries", "partial_rollbacks", "collections", "objects_moved",
                              "log_roots_moved", "max_pause_ms", "methods_compiled", "compile_ms"}, statistics.keys())

    def switched_off(self, *words: str) -> object:
        path = self.folder / "stats.json"
        self.expect(0, "", f"--stats={path}", *words)
        return json.loads(path.read_text()).get("switched_off")

    def test_statistics_name_what_was_switched_off_and_why(self) -> None:
        script = self.script("atomic { }")
        reason = "the interpreter always speculates"
        self.expect(0, f"\nswitched off: solo, because {reason}\n", "--stats", "--engine=interp", script)
        self.assertEqual(self.switched_off("--engine=interp", script), {"solo": reason})
        for feature, flags in [("solo", "--htm=emulate"), ("no_solo", "--stm=lock --no-solo"),
                               ("granularity", "--stm=tl2 --granularity=word"),
                               ("stm_opt", "--engine=interp --no-solo --stm-opt=base")]:
            self.assertEqual(self.switched_off(*flags.split(), script), {feature: mock.ANY})

    def test_statistics_name_only_what_the_run_would_have_had(self) -> None:
        script = self.script("atomic { }")
        for flags in ("", "--engine=interp --no-solo", "--engine=interp --stm=lock", "--stm-opt=none",
                      "--stm=tl2 --metadata=table --granularity=word"):
            self.assertIsNone(self.switched_off(*flags.split(), script), flags)
        self.assertIsNone(self.switched_off("--engine=interp", self.script("")))

    def test_statistics_say_why_permissions_do_not_apply(self) -> None:
        script = self.folder / "owner.tj"
        script.write_text('class Cell { int value; @Perm(ensures = "unique(this)") Cell() { } }\n'
                          "class Owner { @Unique Cell cell = new Cell(); }\n"
                          "Owner owner = new Owner();\nvoid main() { atomic { owner.cell.value++; } }\n")
        self.assertIsNone(self.switched_off(str(script)))
        for flag in "--stm-opt=inline", "--stm=tl2", "--engine=interp":
            self.assertEqual(self.switched_off("--no-solo", flag, str(script)), {"permissions": mock.ANY})
        script.write_text(script.read_text() + "openatomic class Open { public void operate() { } }\n")
        self.expect(0, "switched off: permissions, because an open operation", "--stats", str(script))

    def test_dumps_show_each_stage_without_running_the_program(self) -> None:
        def dump(*options: str) -> str:
            return tamp("dump", "--method=Bank.transfer", *options, BANK).stdout

        self.assertIn("txn_begin", dump("--bytecode"))
        self.assertNotIn("open_for_write", dump("--ir", "--after=build"))
        self.assertIn("open_for_write", dump("--ir", "--after=barriers"))
        self.assertIn("; after inline", dump("--ir", "--after=all"))
        self.assertRegex(dump("--asm"), r"(?s)hot.*bank\.tj:\d+.*open_for_write.*lock cmpxchg.*cold.*call slow_path")

    def test_hardware_transactions_need_a_processor_with_rtm(self) -> None:
        script = self.script("atomic { }")
        if "rtm" in Path("/proc/cpuinfo").read_text().split():
            self.expect(0, "", "--htm=on", script)
        else:
            self.expect(2, "--htm=on needs a processor with Intel's RTM", "--htm=on", script)
        self.expect(0, "", "--htm=emulate", script)

    def test_hardware_transactions_need_the_jit_and_the_default_algorithm(self) -> None:
        for other in "--engine=interp", "--stm=tl2", "--stm=lock":
            self.expect(2, "need the JIT and the default algorithm", "--htm=emulate", other, BANK)

    def test_the_hardware_variant_can_be_read_on_any_processor(self) -> None:
        real, emulated = (tamp("dump", "--asm", f"--htm={mode}", "--method=Bank.transfer", BANK).stdout
                          for mode in ("on", "emulate"))
        for instruction in "xbegin", "xend", "xabort":
            self.assertRegex(real, rf"\b{instruction}\b")
            self.assertNotRegex(emulated, rf"\b{instruction}\b")


if __name__ == "__main__":
    TAMP = sys.argv.pop(1)
    unittest.main()
