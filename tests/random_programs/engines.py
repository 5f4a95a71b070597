"""The ways to run a program, whose results must all agree."""
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from program import Program

SECONDS = 300
REFERENCE = ["--engine=interp"]
STM_LEVELS = ["none", "base", "immutable", "local", "inline"]
ALGORITHMS = [["--stm=tl2"], ["--stm=lsa", "--metadata=table"], ["--stm=wstm"], ["--stm=jvstm"], ["--stm=mvstm"],
              ["--stm=jvstm", "--metadata=table"], ["--stm=tl2", "--stm-opt=none"]]


@dataclass(frozen=True)
class Outcome:
    status: int | None  # None if it did not end.
    output: str
    errors: str = ""

    def __str__(self) -> str:
        end = "no end" if self.status is None else f"exit {self.status}"
        return f"{end}, output ending {self.output[-50:]!r}, errors {self.errors[:300]!r}"


def execute(command: list[str], seconds: float = SECONDS) -> Outcome:
    try:
        child = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=seconds)
    except subprocess.TimeoutExpired:
        return Outcome(None, "")
    return Outcome(child.returncode, child.stdout, child.stderr)


def configurations(seed: int) -> list[list[str]]:
    """The first two are what users run. The rest take turns, so that all pairings come up over a few seeds."""
    turn = seed // 2  # The seed's parity picks the dialect.
    solo = ["--no-solo"] if turn % 2 else []
    stress = [["--gc-stress"], [f"--abort-stress={seed}"], ["--gc-stress", f"--abort-stress={seed}"]][turn % 3]
    return [[], ["--no-solo", "--verify"], [f"--stm-opt={STM_LEVELS[seed % 5]}", "--verify", *solo], [*stress, *solo],
            [*ALGORITHMS[turn % 7], "--no-solo", "--verify", *(stress if turn % 2 else [])]]


def run_on_tamp(tamp: str, program: Program, flags: list[str], seconds: float = SECONDS) -> Outcome:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, f"{program.name}.tj")
        path.write_text(program.source)
        return execute([tamp, "run", *flags, os.fspath(path)], seconds)


def run_on_jdk(programs: list[Program]) -> list[Outcome]:
    """One run serves them all, since starting the JDK's compiler costs more than they do."""
    calls = " ".join(f'{program.name}.main(args); System.out.println("end");' for program in programs)
    driver = f"class Batch {{ public static void main(String[] args) {{ {calls} }} }}\n"
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "Batch.java")
        path.write_text(driver + "".join(program.source for program in programs))
        batch = execute(["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", os.fspath(path)])
    outputs = batch.output.split("end\n")[:-1]
    return [Outcome(0, output) for output in outputs] + [batch] * (len(programs) - len(outputs))
