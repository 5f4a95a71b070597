#!/usr/bin/env python3
"""Runs `tamp bench` as a user would, and asserts nothing about time. Usage: bench_test.py TAMP"""
import json
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

TAMP = ""
WORKLOADS = Path(__file__).resolve().parent.parent / "bench" / "workloads"
BRIEFLY = ("--warmup=0", "--time=5ms", "--rounds=1")

Results = list[dict[str, Any]]


class BenchCase(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def script(self, text: str, name: str = "script.tj") -> str:
        (self.folder / name).write_text(text)
        return name

    def bench(self, *words: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([TAMP, "bench", *BRIEFLY, *words], cwd=self.folder, capture_output=True, text=True,
                              timeout=600, check=False)

    def expect(self, status: int, error: str, *words: str) -> subprocess.CompletedProcess[str]:
        result = self.bench(*words)
        self.assertEqual(result.returncode, status, result.stderr)
        self.assertIn(error, result.stderr)
        return result

    def results(self, *words: str, status: int = 0) -> Results:
        self.expect(status, "[1/", "--json=out.json", *words)
        report = json.loads((self.folder / "out.json").read_text())
        self.assertEqual(report["version"], 1)
        results: Results = report["results"]
        return results


class ScriptTest(BenchCase):
    def test_a_compact_file_whose_name_is_no_identifier(self) -> None:
        script = self.script("""
            long count;
            @Benchmark long add() { atomic { return ++count; } }
            @Benchmark static double root(BenchThread thread) { return Math.sqrt(thread.nextInt(9)); }
            class Inner { @Benchmark Object make() { IO.println("noise"); return new int[1]; } }
            """, "my-script.tj")
        result = self.expect(0, "[3/3] my-script.Inner: make, 1 thread", script)
        self.assertRegex(result.stdout, r"ops/s +spread +aborts +p99 latency +p99 pause +memory\n +1 thread +add +\d")
        self.assertNotIn("noise", result.stdout)

    def test_packages_inheritance_and_annotations_of_the_same_name(self) -> None:
        script = self.script("""package a.b;
            @interface Setup {}
            abstract class Base { @Benchmark int run() { return 1; } }
            class Derived extends Base { @Setup void other() { throw new Error(); } }
            class Statics { private Statics() {} @tamp.Benchmark static void run() {} }
            """)
        self.assertEqual([each["suite"] for each in self.results(script)], ["script.Derived", "script.Statics"])

    def test_parameters_are_set_before_setup_and_swept(self) -> None:
        script = self.script("""
            enum Kind { A, B }
            @Param({"1", "2"}) int size;
            @Param Kind kind;
            @Param("x") static String word;
            @Param("0.5") double share;
            @Setup void check() {
                if (size < 7 || kind == null || !word.equals("é") || share != 0.5) throw new Error();
            }
            @Benchmark void run() {}
            """)
        results = self.results("--param=size=7,8", "--param=word=é", script)
        swept = [each["params"]["size"] + each["params"]["kind"] for each in results]
        self.assertEqual(swept, ["7A", "7B", "8A", "8B"])
        self.expect(2, "--param cannot set int size to '1.5'", "--param=size=1.5", script)
        self.expect(2, "there is no @Param field 'sise'", "--param=sise=1", script)

    def test_threads_share_the_state_and_know_their_index(self) -> None:
        script = self.script("""
            boolean[] hasRun;
            @Setup void make(BenchThread thread) { hasRun = new boolean[thread.count()]; }
            @Benchmark void run(BenchThread thread) { hasRun[thread.index()] = true; }
            @TearDown void check() { for (boolean each : hasRun) if (!each) throw new Error(); }
            """)
        self.assertEqual([each["threads"] for each in self.results("--threads=1,3", script)], [1, 3])

    def test_only_the_measured_rounds_count(self) -> None:
        script = self.script("""
            int count;
            @Setup void before() { atomic { count++; } System.gc(); }
            @Benchmark void run() { atomic { count++; } }
            @TearDown void after() { atomic { count++; } System.gc(); }
            """)
        [result] = self.results("--warmup=10ms", "--rounds=3", "--threads=2", "--no-solo", script)
        self.assertEqual(result["commits"], result["operations"])
        self.assertEqual(result["abort_rate"], result["aborts"] / (result["aborts"] + result["commits"]))
        self.assertEqual(result["ops_per_second"], sorted(result["rounds"])[1])
        self.assertEqual((result["collections"], result["pause_p99_ns"]), (0, None))

    def test_pauses_are_recorded_with_either_collector(self) -> None:
        script = self.script("@Benchmark void a() { System.gc(); } @Benchmark void b() { System.gc(); }")
        for collector in ("moving", "boehm"):
            for result in self.results(f"--gc={collector}", "--heap=32m", script):
                self.assertGreaterEqual(result["collections"], result["operations"])
                self.assertIsNotNone(result["pause_p99_ns"])

    def test_the_log_limit_applies_and_is_recorded(self) -> None:
        script = self.script("int[] all = new int[200_000];\n"
                             "@Benchmark void a() { atomic { for (int i = 0; i < all.length; i++) all[i]++; } }")
        self.expect(1, "OutOfMemoryError", "--no-solo", "--log-limit=64k", script)
        self.results("--log-limit=64m", "--html=out.html", script)
        self.assertEqual(json.loads((self.folder / "out.json").read_text())["log_bytes"], 64 << 20)
        self.assertIn("--log-limit=65536k", (self.folder / "out.html").read_text())

    def test_stm_options_multiply_only_the_benchmarks_that_have_transactions(self) -> None:
        results = self.results("--threads=1", "--stm=eager,lock", "--stm-opt=none,all", "--granularity=word", "bank")
        self.assertEqual([each["label"] for each in results], [
            "atomic, stm=eager stm-opt=none", "atomic, stm=eager stm-opt=all",
            "atomic, stm=lock stm-opt=none", "atomic, stm=lock stm-opt=all", "coarse"])
        self.assertEqual({each["granularity"] for each in results}, {"word"})

    def test_a_whole_main_starts_afresh_each_time(self) -> None:
        script = self.script("static int runs; void main() { atomic { runs++; } System.exit(runs - 1); }")
        [result] = self.results("--rounds=2", script)
        self.assertEqual((result["benchmark"], result["commits"]), ("main", result["operations"]))
        self.expect(2, "--threads needs a @Benchmark", "--threads=2", script)
        self.expect(1, "java.lang.Error: no", self.script('void main() { throw new Error("no"); }'))
        self.expect(1, "main", self.script("class Empty {}"))

    def test_threads_that_a_script_leaves_do_not_hold_it_up(self) -> None:
        self.results(self.script("""
            @Setup void start() { Executors.newFixedThreadPool(1).execute(() -> {}); }
            @Benchmark void run() {}
            """))


class FailureTest(BenchCase):
    def test_an_exception_is_reported_with_its_cause_and_the_rest_still_run(self) -> None:
        script = self.script("""@Benchmark void bad() { throw new RuntimeException("a", new Error("b")); }
            @Benchmark void good() {}""")
        bad, good = self.results("--threads=2", script, status=1)
        self.assertIn("@Benchmark threw java.lang.RuntimeException: a\n\tat script.bad(script.tj:1)\n", bad["failure"])
        self.assertIn("Caused by: java.lang.Error: b", bad["failure"])
        self.assertNotIn("Harness", bad["failure"])
        self.assertNotIn("failure", good)

    def test_other_ways_to_fail(self) -> None:
        run = "@Benchmark void run() {}"
        self.expect(1, "@Setup threw java.lang.Error", self.script(run + "@Setup void a() { throw new Error(); }"))
        self.expect(1, "ended early, with exit status 0", self.script("@Benchmark void run() { System.exit(0); }"))
        self.expect(1, "thread helper threw java.lang.Error", self.script(run + """@Setup void a() throws Exception {
            var helper = new Thread(() -> { throw new Error(); }, "helper"); helper.start(); helper.join(); }"""))

    def test_misused_annotations_are_errors_at_their_place(self) -> None:
        for member, message in {
            "@Benchmark private void a() {}": "@Benchmark needs 'a' not to be private",
            "@Setup void a(int n) {}": "@Setup needs a method that takes nothing, or one BenchThread",
            "@Benchmark void run(BenchThread t) {}": "@Benchmark is already on another method named 'run'",
            '@Param("1") final int n = 0;': "@Param cannot set a final field",
            '@Param("x") int n;': "@Param cannot set int n to 'x'",
            '@Param("300") byte n;': "@Param cannot set byte n to '300'",
            "@Param int n;": "@Param needs values",
            '@Param("1") int[] n;': "@Param needs a primitive number, a boolean, a String or an enum, not int[]",
            "@Benchmark int n;": "does not apply to this kind of declaration",
            "static class B { @TearDown void a() {} }": "@TearDown is in a class that has no @Benchmark",
            "static class B { B(int n) {} @Benchmark void a() {} }": "a constructor without parameters",
            "private static class B { @Benchmark void a() {} }": "needs class B not to be private",
            "abstract static class B { @Benchmark void a() {} }": "abstract class that nothing here extends",
        }.items():
            with self.subTest(member):
                script = self.script("class A { @Benchmark void run() {}\n" + member + "\n}")
                self.assertRegex(self.expect(1, message, script).stderr, r"^script\.tj:2:\d+: error: ")

    def test_wrong_command_lines(self) -> None:
        for word, message in {
            "--threads=0": "--threads takes numbers from 1",
            "--threads=1,,2": "empty item",
            "--stm=eager,eager": "lists 'eager' twice",
            "--stm-opt=all,most": "--stm-opt takes one of none, base",
            "--time=5": "--time takes a time such as",
            "--time=0ms": "--time must be from 1ms",
            "--rounds=many": "--rounds takes numbers",
            "--param=size": "--param takes a name and values",
            "--only=nothing": "there is no benchmark 'nothing'",
            "--json": "--json needs a value",
            "--html=/nowhere/page.html": "cannot write /nowhere/page.html",
            "--stats": "unknown option '--stats'",
            "banks": "there is no file or workload 'banks'; the built-in ones are audit, avl, bank",
            "nowhere.tj": "cannot read nowhere.tj",
        }.items():
            with self.subTest(word):
                self.assertEqual(self.expect(2, message, word, "bank").stdout, "")
        self.expect(2, "the figures choose their own", "--stm-opt=none", "figure13")


class ReportTest(BenchCase):
    def test_names_stay_text_and_the_page_fetches_nothing(self) -> None:
        name = '<script>"&\\'
        script = self.script("""@Param("") String word;
            @Benchmark void good() {}
            @Benchmark void bad() { throw new Error(word); }""", "<img>.tj")
        results = self.results(f"--param=word={name}", "--html=page.html", "--svg=chart.svg", script, status=1)
        self.assertEqual((results[0]["suite"], results[0]["params"]["word"]), ("<img>", name))
        page = (self.folder / "page.html").read_text()
        self.assertIn("&lt;img&gt; word=&lt;script&gt;&quot;&amp;", page)
        self.assertNotRegex(page, r'<script|<img|<link|src=|url\(|@import|href="[^#]')
        self.assertIn(name, "".join(ElementTree.parse(self.folder / "chart.svg").getroot().itertext()))

    def test_the_figures_of_the_algorithms(self) -> None:
        results = self.results("--threads=2", "algorithms")
        self.assertEqual({result["section"][:9] for result in results}, {f"Figure {n}" for n in range(11, 15)})
        self.assertEqual({result["stm"] for result in results}, {"eager", "tl2", "lsa", "wstm", "jvstm", "mvstm"})
        self.assertTrue(all(result["peak_bytes"] > 0 and result["commits"] > 0 for result in results))

    def test_metadata_is_swept_only_where_there_is_a_choice(self) -> None:
        results = self.results("--threads=1", "--only=atomic", "--stm=tl2,wstm", "--metadata=inplace,table", "bank")
        self.assertEqual([(result["stm"], result["metadata"]) for result in results],
                         [("tl2", "inplace"), ("tl2", "table"), ("wstm", None)])

    def test_the_figures(self) -> None:
        results = self.results("--threads=2", "figures")
        self.assertEqual({each["section"][:9] for each in results}, {f"Figure {n}" for n in range(12, 16)})
        ladder = [each for each in results if "overhead" in each and each["suite"] == "avl"][1:]
        self.assertEqual([each["stm_opt"] for each in ladder],
                         ["none", "base", "immutable", "local", "inline", "all", "all"])
        self.assertEqual([each["solo"] for each in ladder], [False] * 6 + [True])


class WorkloadTest(BenchCase):
    def expect_caught(self, text: str, form: str, *words: str) -> None:
        """A round is sure of only one operation, so here each does the work of many."""
        def repeat(method: re.Match[str]) -> str:
            argument = "thread" if method["parameter"] else ""
            return (f"@Benchmark void {form}(BenchThread thread) {{ for (int i = 0; i < 2000; i++) once({argument}); }}"
                    f"{method['result']} once({method['parameter']})")

        text, count = re.subn(rf"@Benchmark\s+(?P<result>\w+) {form}\((?P<parameter>[^)]*)\)", repeat, text)
        self.assertEqual(count, 1)
        self.expect(1, "@TearDown threw java.lang.AssertionError", f"--source-path={WORKLOADS}", f"--only={form}",
                    *words, self.script(text))

    def test_every_workload_keeps_its_invariant_and_has_a_twin(self) -> None:
        results = self.results("--threads=3", "--no-solo", "--time=20ms")
        names = {path.stem for path in WORKLOADS.glob("[a-z]*.tj")}
        self.assertEqual({each["suite"] for each in results if each["commits"] > 0}, names)
        # The unique fields of hashset's shared holders cannot be used under a lock.
        self.assertEqual({each["suite"] for each in results if each["commits"] == 0}, names - {"hashset"})

    def test_every_workload_catches_a_broken_invariant(self) -> None:
        damage = {
            "audit": ("to.balance += amount;", ""),
            "avl": ("setRoot(erase(root, key));", ""),
            "bank": ("to.balance += amount;", ""),
            "functional": ("result = new Link(link.key, result);", "{}"),
            "genome": ("piece.overlap = overlap;", "piece.overlap = overlap - 1;"),
            "hashtable": ("previous.next = link.next;", "previous.next = null;"),
            "kmeans": ("cluster.count++;", "cluster.count += 2;"),
            "list": ("previous.next = found.next;", ""),
            "map": ("old = plainMap.put(key, value);", "old = plainMap.get(key);"),
            "nesting": ("node.isDeleted = true;", ""),
            "oo7": ("root.find(path).traverse(isUpdate);", "root.find(path).traverse(false);"),
            "rbtree": ("return tree.remove(key);", "return tree.contains(key);"),
            "ring": ("atomic { tokens++; }", "atomic { tokens += 2; }"),
            "skiplist": ("before[level].next[level] = node;", "before[0].next[0] = node;"),
            "swap": ("map.put(a, map.put(b, map.get(a)));", "map.put(b, map.get(a));"),
            "vacation": ("item.used++;", "item.used += 2;"),
            "readheavy": ("sum += link.value;", "sum += link.value - 1;"),
            "writeheavy": ("link.value++;", "link.value += 2;"),
            "listset": ("place.previous.next = place.found.next;", ""),
            "hashset": ("link.next = link.next.next;", "link.next = null;"),
        }
        self.assertEqual(set(damage), {path.stem for path in WORKLOADS.glob("[a-z]*.tj")})
        for name, (right, wrong) in damage.items():
            with self.subTest(name):
                text = (WORKLOADS / f"{name}.tj").read_text()
                self.assertIn(right, text)
                self.expect_caught(text.replace(right, wrong), "atomic")

    def test_nesting_checks_its_open_and_boosted_forms(self) -> None:
        text = (WORKLOADS / "nesting.tj").read_text()
        for form, wrapped in (("open", "tree"), ("boosted", "set")):
            with self.subTest(form):
                right = f"return isGone = {wrapped}.remove(key);"
                self.assertIn(right, text)
                damaged = text.replace(right, f"return {wrapped}.contains(key);")
                self.expect_caught(damaged, form, "--param=operations=32")

    def test_open_nesting_is_skipped_under_other_algorithms(self) -> None:
        words = ("--threads=1", "--param=operations=2", "--param=size=64", "nesting")
        self.assertEqual([each["label"] for each in self.results("--stm=tl2,eager", *words)], [
            "atomic, stm=tl2", "atomic, stm=eager", "open, stm=eager", "boosted, stm=eager", "coarse"])
        self.expect(0, "open, 1 thread, skipped: open nesting needs --stm=eager", "--stm=lock", *words)
        self.expect(2, "nothing was measured", "--stm=tl2", "--only=open", "--svg=chart.svg", *words)


if __name__ == "__main__":
    TAMP = str(Path(sys.argv.pop(1)).resolve())
    unittest.main()
