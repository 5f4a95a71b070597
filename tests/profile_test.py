#!/usr/bin/env python3
"""Reads the conflict report and the dump's page as a user would. Usage: profile_test.py TAMP"""
import html.parser
import json
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TAMP = ""
EXAMPLES = Path(__file__).resolve().parent.parent / "examples"

# The reader lingers in its block, so the writer's commits keep landing within it, even on one core. The writer goes on
# until it has seen the reader make progress many times, in case that one is kept from its core.
MEETING = """
%s static class Pair { int left, right; byte low, high; }
static Pair pair = new Pair();
static int[] cells = new int[1 << 21];
static java.util.HashMap<Integer, Integer> map = new java.util.HashMap<>();
int sink;
void main() throws Exception {
  int[] counts = {0};
  map.put(-1, 0);
  var hasRead = new java.util.concurrent.atomic.AtomicInteger();
  Thread writer = new Thread(() -> { for (int i = 0; i < 100; i += hasRead.getAndSet(0)) { pause(); atomic {
    %s;
  } } });
  writer.start();
  for (; writer.isAlive(); hasRead.set(1)) atomic {
    sink += %s;
    pause();
  }
  if (sink == 42) atomic { pair.left = pair.low = 1; }
}
void pause() { for (long end = System.nanoTime() + 200_000; System.nanoTime() < end; ) Thread.yield(); }
"""

# For the example, whose threads might not run at once: they yield in their blocks, until they have taken many turns.
TAKING_TURNS = {
    "allCustomers++;": "allCustomers++; Thread.yield();",
    "int i = 0; i < 4_000_000; i++": "; Turns.remain(sells); ",
    "void main()": """class Turns {
        static boolean last;
        static int taken;
        static synchronized boolean remain(boolean sells) {
            if (last != sells) taken++;
            last = sells;
            return taken < 200;
        }
    }
    void main()""",
}


def tamp(*words: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([TAMP, *words], capture_output=True, text=True, timeout=120, check=True)


class Page(html.parser.HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.text = ""
        self.tags: set[str] = set()
        self.ids: set[str] = set()
        self.links: set[str] = set()
        self.feed(path.read_text())

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.add(tag)
        self.ids |= {f"#{value}" for name, value in attrs if name == "id"}
        self.links |= {value or "" for name, value in attrs if name in ("href", "src")}

    def handle_data(self, data: str) -> None:
        self.text += data


class ReportTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def script(self, source: str, name: str = "a<u>.tj") -> str:
        path = self.folder / name
        path.write_text(source)
        return str(path)

    def top_finding(self, write: str, read: str, *flags: str, annotation: str = "") -> str:
        report = tamp("--profile", *flags, self.script(MEETING % (annotation, write, read))).stderr
        return " ".join(report.split("\n\n")[1].split())

    def test_a_hot_counter_comes_first_with_both_its_lines(self) -> None:
        source = (EXAMPLES / "hot_counter.tj").read_text()
        for old, new in TAKING_TURNS.items():
            self.assertIn(old, source)
            source = source.replace(old, new)
        top = tamp("--profile", self.script(source, "hot_counter.tj")).stderr.split("\n\n")[1]
        self.assertRegex(top, r"^ 1\. Shop\.allCustomers, 100%")
        self.assertIn("Shop.allCustomers at hot_counter.tj:12 in Shop.sell", top)
        self.assertIn("Shop.allCustomers at hot_counter.tj:18 in Shop.refund", top)

    def test_both_engines_name_the_field_and_each_side(self) -> None:
        for engine in ("jit", "interp"):
            self.assertRegex(self.top_finding("pair.left++", "pair.left", f"--engine={engine}"),
                             r"^1\. Pair\.left, .* block at a<u>\.tj:15 read Pair\.left at a<u>\.tj:16 .* "
                             r"another wrote Pair\.left at a<u>\.tj:12")

    def test_false_conflicts_come_with_their_fix(self) -> None:
        word = "@Granularity(Granularity.Kind.WORD)"
        self.assertRegex(self.top_finding("pair.right++", "pair.left"),
                         rf"Pair\.right \(false conflict\).*read Pair\.left.*Put {re.escape(word)} on Pair")
        self.assertIn("No two blocks met", self.top_finding("pair.right++", "pair.left", annotation=word))
        self.assertIn("same four bytes", self.top_finding("pair.high++", "pair.low", annotation=word))
        self.assertIn("--granularity=mixed", self.top_finding("cells[0]++", "cells[1]", "--granularity=object"))
        self.assertIn("happen to share", self.top_finding("cells[0]++", "cells[1 << 20]"))

    def test_a_conflict_in_the_library_shows_the_line_that_called_it(self) -> None:
        self.assertRegex(self.top_finding("map.put(counts[0]++, 0)", "map.size()"),
                         r"HashMap\.size.* at a<u>\.tj:12 .*through HashMap\.java:\d+.*TMap")

    def test_the_counts_are_those_of_the_statistics(self) -> None:
        statistics = self.folder / "statistics.json"
        script = self.script("int n;\nvoid main() {\n for (int i = 0; i < 100_000; i++) atomic { n++; }\n"
                             " atomic { Stm.retryFor(30); }\n}")
        report = tamp("--profile", "--no-solo", "--abort-stress", f"--stats={statistics}", script).stderr
        rows = {row[0][-1]: row for row in (re.split(r"\s\s+", line.strip().replace(",", ""))
                                            for line in report.splitlines()) if row[0].startswith("a<u>")}
        self.assertEqual((rows["3"][2], rows["3"][8]), ("100000", "1.0/1"))
        self.assertEqual(sum(int(row[3]) for row in rows.values()), json.loads(statistics.read_text())["aborts"])
        self.assertIn("injected", rows["3"][10])
        self.assertGreaterEqual(int(rows["4"][4]), 1)
        self.assertGreaterEqual(float(rows["4"][6].split()[0]), 1)

    def test_the_pages_stand_alone_and_keep_source_as_text(self) -> None:
        script = self.script(MEETING % ("/* <marquee> */", 'pair.left += "<marquee>".hashCode()', "pair.left"))
        path = self.folder / "page.html"
        for command in (["run", f"--profile={path}"], ["dump", f"--html={path}"]):
            tamp(*command, script)
            page = Page(path)
            self.assertIn('pair.left += "<marquee>".hashCode()', page.text)
            self.assertFalse(page.tags & {"marquee", "u"})
            self.assertTrue(page.links and page.links <= page.ids)

    def test_the_dump_shows_which_pass_removed_a_barrier(self) -> None:
        path = self.folder / "page.html"
        tamp("dump", "--no-solo", f"--html={path}", self.script("int a, b; void main() { atomic { b = a += b; } }"))
        self.assertRegex(Page(path).text, r"(?s)source.*bytecode.*txn_begin.*barriers added 6 barriers.*"
                                          r"number removed 2 barriers.*promote removed 1 barrier.*lock cmpxchg")

    def test_the_perf_map_names_compiled_methods(self) -> None:
        with subprocess.Popen([TAMP, "--perf-map", EXAMPLES / "bank.tj"], stdout=subprocess.DEVNULL) as child:
            self.assertEqual(child.wait(120), 0)
        path = Path(f"/tmp/perf-{child.pid}.map")
        self.addCleanup(path.unlink)
        self.assertRegex(path.read_text(), r"(?m)^[0-9a-f]+ [0-9a-f]+ Bank\.main\(java\.lang\.String\[\]\)$")


if __name__ == "__main__":
    TAMP = sys.argv.pop(1)
    unittest.main()
