#!/usr/bin/env python3
"""Runs clang-tidy on C++ files, skipping those that have passed before. `./dev lint` calls this.

A pass is remembered under a digest of all that could change the verdict: the tool, its settings, the compiler's flags
and the contents of every file included. The checkout's own path is left out, so all clones share the results.
A header is checked as part of a source file that includes it.
"""
import argparse
import functools
import hashlib
import itertools
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONFIG = ROOT / ".clang-tidy"
PASSES = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tamp" / "tidy"
CLANG_TIDY = "clang-tidy-19"


@dataclass(frozen=True)
class Unit:
    """A source file and how it is compiled."""

    source: Path
    build: Path
    compiler: str
    flags: tuple[str, ...]


def read_units(build: Path) -> dict[Path, Unit]:
    units = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        compiler, *words = shlex.split(entry["command"])
        # Warnings are the compiler's business, and must not split the cache between CI and other builds.
        flags = tuple(word for word in words[:words.index("-o")] if not word.startswith("-W"))
        if not source.is_relative_to(build):
            units[source] = Unit(source, build, compiler, flags)
    return units


@functools.cache
def real_path(path: str) -> Path:
    """Sees through the links by which layers reach each other's headers."""
    return Path(path).resolve()


@functools.cache
def inputs_of(unit: Unit) -> tuple[Path, ...]:
    """The source and all that it includes; nothing if it cannot be preprocessed."""
    command = [unit.compiler, *unit.flags, "-M", str(unit.source)]
    listing = subprocess.run(command, cwd=unit.build, capture_output=True, text=True)
    if listing.returncode != 0:
        return ()
    _target, *paths = re.findall(r"(?:\\ |[^\s\\])+", listing.stdout)
    return tuple(real_path(os.path.join(unit.build, path.replace("\\ ", " "))) for path in paths)


@functools.cache
def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@functools.cache
def tool_version() -> str:
    return subprocess.run([CLANG_TIDY, "--version"], capture_output=True, text=True, check=True).stdout


def record_of(unit: Unit) -> Path:
    """The file whose existence says that the unit has passed."""
    files = [CONFIG, Path(__file__).resolve(), *inputs_of(unit)]
    facts = "\n".join([tool_version(), *unit.flags, *(f"{path} {digest_of(path)}" for path in files)])
    portable = facts.replace(str(unit.build), "BUILD").replace(str(ROOT), "ROOT")
    return PASSES / hashlib.sha256(portable.encode()).hexdigest()


def findings_in(report: str) -> list[str]:
    """Splits a report into errors, each with its notes and excerpts, and with paths from the project's root."""
    report = re.sub(r"^/[^:\n]+(?=:\d+:)", lambda path: os.path.relpath(real_path(path[0]), ROOT), report, flags=re.M)
    return [finding for finding in re.split(r"^(?=\S+: error: )", report, flags=re.M) if finding]


def check(unit: Unit) -> list[str]:
    command = [CLANG_TIDY, "--quiet", f"--config-file={CONFIG}", str(unit.source), "--", *unit.flags, "-w"]
    record = record_of(unit)
    result = subprocess.run(command, cwd=unit.build, capture_output=True, text=True)
    if result.returncode != 0:
        return findings_in(result.stdout) or [f"{unit.source}: error: {CLANG_TIDY} failed\n{result.stderr}"]
    if inputs_of(unit):
        record.touch()
    return []


def check_all(units: list[Unit], pool: ThreadPoolExecutor) -> int:
    """Prints each finding once, however many units include its header, and returns their number."""
    seen = set()
    for finding in itertools.chain.from_iterable(pool.map(check, units)):
        if finding not in seen:
            seen.add(finding)
            print(finding, end="", flush=True)
    return len(seen)


def unit_including(header: Path, units: list[Unit], chosen: set[Unit]) -> Unit | None:
    """Prefers a unit that is checked anyway, and then the header's nearest neighbour."""
    def distance(unit: Unit) -> tuple[bool, int]:
        return unit not in chosen, -len(os.path.commonprefix([str(unit.source), str(header)]))

    return next((unit for unit in sorted(units, key=distance) if header in inputs_of(unit)), None)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=real_path, required=True, help="a configured build folder")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("files", type=real_path, nargs="+")
    options = parser.parse_args()
    PASSES.mkdir(parents=True, exist_ok=True)

    units = read_units(options.build)
    chosen = {units[file] for file in options.files if file in units}
    failures = 0
    with ThreadPoolExecutor(options.jobs) as pool:
        list(pool.map(inputs_of, chosen))
        for file in options.files:
            if unit := units.get(file) or unit_including(file, list(units.values()), chosen):
                chosen.add(unit)
            else:
                failures += 1
                print(f"{os.path.relpath(file, ROOT)}: error: no CMake target compiles or includes this file")
        changed = sorted((unit for unit in chosen if not record_of(unit).exists()), key=attrgetter("source"))
        failures += check_all(changed, pool)

    print(f"clang-tidy: {len(changed)} sources checked, {len(chosen) - len(changed)} unchanged, {failures} errors")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
