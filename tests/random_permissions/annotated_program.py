"""Makes a concurrent program from statements that move, lend, freeze and publish objects, soundly or not."""
import random
import re
from pathlib import Path
from string import Template

TEMPLATE = Template(Path(__file__).with_name("template.txt").read_text())
TRANSACTIONS = 10

# The owners p and q are shared and may be the same, and `mine` is unique. A word after $ keeps its choice within a
# statement; a digit after it makes a separate choice.
OWNERS = ["p", "q", "mine"]
CHOICES = {
    "owner": OWNERS,
    "local": ["x", "y"],
    "field": [f"{owner}.{field}" for owner in OWNERS for field in ("left", "right")],
    "other": [f"{owner}.{field}" for owner in OWNERS for field in ("full", "frozen", "watched", "common", "common")],
}
CHOICES["any"] = CHOICES["field"] + CHOICES["other"][::2] + CHOICES["local"] * 3
STATEMENTS = [
    "$local = $any;",
    "$local = new Twin(sum);",
    "$local = $field; $field = null;",
    "$local = $field; $field = new Node(k, null);",
    "$local = $field; $field = $field2; $field2 = $local;",
    "$local = $field; $field = new Twin(k); $field2 = $local;",
    "$local = $field; $field = new Twin(k); $other = $local;",
    "$local = $field; $field = new Twin(k); $owner.full = $local; $owner2.watched = $local;",
    "if ($local != null) $local = $local.next;",
    "if ($any != null) { Node rest = $any.next; $any.next = null; $local = rest; }",
    "if ($any != null) $any.next = $local;",
    "if (k % 3 == 0) $local = $local2;",
    "$field = $any;",
    "$other = $any;",
    "$field = new Node(sum, $field);",
    "$field = new Node(sum, $local);",
    "$field = pop($field);",
    "try { $field = pushOrThrow($field, k); } catch (IllegalStateException e) { }",
    "try { $field = new Node(k, pushOrThrow($field, k)); } catch (IllegalStateException e) { }",
    "try { $field = publishAndThrow($field, $owner2); } catch (IllegalStateException e) { }",
    "try { $local = new Node(k, $field); $field = pushOrThrow($local, k); } catch (IllegalStateException e) { }",
    "if ($any != null) $any.value += sum + k;",
    "if ($any != null) $any.bump(k);",
    "if ($any != null) sum = sum * 5 + $any.value;",
    "for (int i = 0; i < 3 && $local != null; i++) { $local.value++; $local = $local.next; }",
    "sum = sum * 5 + total($any);",
    "sum = sum * 5 + peek($any);",
    "sum = sum * 5 + digest($owner);",
    "poke($any, k);",
    "poke($owner.common, k);",
    "both($any, $any2);",
    "for (long each : $owner.recent) sum = sum * 3 + each;",
    "{ var each = $owner.recent.iterator(); sum += each.next(); each.remove(); $owner.recent.add(sum); }",
    "sum += $owner.cells[k % 4] += k;",
    "{ long[] cells = $owner.cells; $owner.cells = $owner2.cells; $owner2.cells = cells; }",
]
# Once the block has ended, only what is the thread's own or immutable can be read without a race.
AFTERWARDS = ["if ($local != null) $local.bump(k);", "sum += total($local);", "mine.right = $local;",
              "if ($field != null) $field.bump(k);"]


class Program:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.threads = 2 + seed % 3
        self.owners = self.random.randint(1, 4)
        self.droppable: set[str] = set()
        transactions = [line for number in range(TRANSACTIONS) for line in self.transaction(number)]
        dispatch = [f"            case {n} -> transaction{n}(thread, k, p, q, mine);" for n in range(TRANSACTIONS)]
        self.lines = TEMPLATE.substitute(threads=self.threads, owners=self.owners, count=TRANSACTIONS,
                                         transactions="\n".join(transactions), dispatch="\n".join(dispatch)).split("\n")

    def statements(self, forms: list[str], count: int, depth: int) -> list[str]:
        lines = []
        for form in self.random.choices(forms, k=count):
            words = sorted(set(re.findall(r"\$(\w+)", form)))
            chosen = {word: self.random.choice(CHOICES[word.rstrip("2")]) for word in words}
            lines.append("    " * depth + Template(form).substitute(chosen))
        self.droppable.update(lines)
        return lines

    def transaction(self, number: int) -> list[str]:
        def some(depth: int) -> list[str]:
            return self.statements(STATEMENTS, self.random.randint(2, 5), depth)

        body = some(3)
        if self.random.random() < 0.6:
            body += ["            atomic {", *some(4), "                if ((sum + k) % 2 == 0) retry;",
                     "            } orelse {", *some(4), "            }"]
        # The ticket comes last, so that it does not keep the bodies from overlapping.
        return [f"    static void transaction{number}(int thread, int k, Owner p, Owner q, @Unique Owner mine) {{",
                "        Node x = new Node(k, null), y = null;", "        long sum = 0;", "        int ticket;",
                "        atomic {", *body, *some(3), "            ticket = tickets++;", "        }",
                *self.statements(AFTERWARDS, 2, 2),
                "        takers[ticket] = thread;", "        sums[ticket] = sum;", "    }"]

    def source(self) -> str:
        return "\n".join(self.lines)

    def drop(self, numbers: set[int]) -> bool:
        """Removes the generated statements among these lines, and says whether there were any."""
        before = len(self.lines)
        self.lines = [line for n, line in enumerate(self.lines, 1) if n not in numbers or line not in self.droppable]
        return len(self.lines) < before
