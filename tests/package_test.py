#!/usr/bin/env python3
"""Installs Tamp in each of the three ways, outside the checkout, and uses it. Usage: package_test.py BUILD [TEST]"""
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path()
GAME_OVER = "after 80000 turns there are 600 gold and 18 swords\n"


def run(*words: object, **environment: str) -> str:
    result = subprocess.run([str(word) for word in words], capture_output=True, text=True, check=False,
                            env=os.environ | environment)
    if result.returncode != 0:
        raise AssertionError(f"{words} failed:\n{result.stdout}{result.stderr}")
    return result.stdout


class PackageTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(ROOT / "examples", self.folder / "examples")

    def check_bank(self, tamp: Path) -> None:
        self.assertEqual(run(tamp, self.folder / "examples/bank.tj"), (ROOT / "examples/bank.out").read_text())

    def check_game(self, *options: str) -> Path:
        build = self.folder / "game"
        run("cmake", "-G", "Ninja", "-S", self.folder / "examples/embedding", "-B", build, *options)
        run("cmake", "--build", build, "-j", os.cpu_count(), CCACHE_BASEDIR=str(self.folder))
        self.assertTrue(run(build / "game").endswith(GAME_OVER))
        return build

    def test_install(self) -> None:
        prefix = self.folder / "a prefix"
        run("cmake", "--install", BUILD, "--prefix", self.folder / "elsewhere")
        (self.folder / "elsewhere").rename(prefix)
        self.assertEqual([path.name for path in (prefix / "include").iterdir()], ["tamp.h"])
        self.check_bank(prefix / "bin/tamp")
        self.check_game(f"-DCMAKE_PREFIX_PATH={prefix}")

    def test_debian_package(self) -> None:
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        package, = self.folder.glob("tamp_*.deb")
        depends = run("dpkg-deb", "--field", package, "Depends")
        for name in ("libc6", "libstdc++6", "libgc1", "libpcre2-16-0", "libasmjit-dev", "libutf8proc-dev"):
            self.assertIn(name, depends)
        run("dpkg-deb", "--extract", package, self.folder / "root")
        self.check_bank(self.folder / "root/usr/bin/tamp")
        self.check_game(f"-DCMAKE_PREFIX_PATH={self.folder}/root/usr")

    def test_fetch_content(self) -> None:
        origin = self.folder / "origin"
        left_out = {".git", "build", BUILD.name}
        shutil.copytree(ROOT, origin, ignore=lambda folder, _names: left_out if Path(folder) == ROOT else ())
        git = ["git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for words in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "The work tree"]):
            run(*git, *words)
        launcher = "ccache" if shutil.which("ccache") else ""
        build = self.check_game(f"-DTAMP_GIT={origin.as_uri()}", "-DTAMP_BUILD_COMMAND=ON",
                                f"-DCMAKE_CXX_COMPILER_LAUNCHER={launcher}")
        self.assertFalse((build / "_deps/tamp-build/tests").exists())
        self.check_bank(build / "_deps/tamp-build/tamp")


if __name__ == "__main__":
    BUILD = Path(sys.argv.pop(1)).resolve()
    unittest.main()
