"""Random sequences of all that markers do, against a simple account of who wrote what and who saw what.

`Folder` keeps that account for the exam and for each share. It shares no code with qgen. Each mark carries a token as
its comment, so the results show which decision they came from.
"""

import random
import re
import sys
from dataclasses import dataclass, field

import pytest

import qgen
from qgen.decisions.class_marks import CONFIRMED_BY_MARKING
from tests.decisions.exams import EXTRA_SHEET, KINDS, PAGE_OF, SLAB, Desk, page
from tests.store.test_any_sequence import is_killed
from tests.support import read_rows, write

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="it needs fork"),
    pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning"),
]

STUDENTS = ["S001", "S002", "S003"]
TYPIST = {"Lecturer": "Q1b", "One": "Q2a", "Two": "Q2b"}
"""The item that each marker types."""


@dataclass(eq=False)
class Decided:
    marker: str
    values: dict
    """By key, such as ("mark", script, item)."""
    seen: dict = field(default_factory=dict)
    """By key, the decisions that its marker knew of there."""


@dataclass
class Folder:
    path: object
    marker: str
    decided: list = field(default_factory=list)
    undone: set = field(default_factory=set)
    hidden: set = field(default_factory=set)
    """In a share: each decision and key that was left out of it."""
    sheets: dict = field(default_factory=dict)
    """Where the order of the pile put each sheet: a script and a page, or None."""
    pages: dict = field(default_factory=dict)
    """What is on each sheet."""
    key: int = 0
    desk: Desk = None

    def known(self, key):
        return [one for one in self.decided if key in one.values and (one, key) not in self.hidden]

    def standing(self, key):
        live = [one for one in self.known(key) if one not in self.undone]
        return [one for one in live if not any(one in later.seen[key] for later in live)]

    def decide(self, values):
        seen = {key: {old for one in self.known(key) for old in (one, *one.seen[key])} for key in values}
        self.decided.append(Decided(self.marker, values, seen))

    def place_of(self, sheet):
        placed = self.standing(("sheet", sheet))
        return placed[0].values["sheet", sheet] if placed else self.sheets[sheet]

    def sheets_in(self, script, *pages):
        places = ((sheet, self.place_of(sheet)) for sheet in self.sheets)
        return frozenset(sheet for sheet, at in places if at and at[0] == script and (not pages or at[1] in pages))

    def scripts(self):
        return sorted({at[0] for at in map(self.place_of, self.sheets) if at})

    def in_view(self, script, item):
        return self.sheets_in(script, PAGE_OF[item], "extra")

    def readings(self, script, item):
        """What markers typed or confirmed, where that still counts."""
        box = self.sheets_in(script, PAGE_OF[item])
        said = (one.values["answer", script, item] for one in self.standing(("answer", script, item)))
        return {text for text, seen in said if (box and box <= seen) or seen == self.in_view(script, item)}

    def answer(self, script, item):
        """What the markers read, or else what is in its box."""
        if readings := self.readings(script, item):
            return readings.pop()
        return "".join(self.pages[sheet]["boxes"].get(item, "") for sheet in self.sheets_in(script, PAGE_OF[item]))

    def state(self, script, item):
        return self.in_view(script, item), self.answer(script, item), self.key if item == "Q2b" else 0


class World:
    def __init__(self, exam, kind, chance):
        self.exam, self.kind, self.chance = exam, kind, chance
        self.main, self.shares = Folder(exam.out, "Lecturer", desk=Desk(exam.out, "Lecturer")), {}
        self.papers = ["A", "A", "B"] if kind == "versions" else exam.papers
        self.unscanned, self.late, self.pages, self.paper_of = [0, 1, 2], [], self.main.pages, {}
        self.count, self.done = 0, set()

    def unique(self):
        self.count += 1
        return self.count

    def label(self, folder, script):
        folder.desk.marking.refresh()
        return folder.desk.marking.exam_class.by_id[script].label

    def some_folder(self):
        return self.chance.choice([self.main, *self.shares.values()])

    def scan_file(self, *sheets):
        """Sometimes it is killed first, and run again."""
        name = f"file{self.unique()}.pdf"
        path = self.exam.file(name, sheets)
        if self.chance.random() < 0.3:
            is_killed(lambda: qgen.scan(self.exam.out, path), self.chance.randint(1, 30))
        qgen.scan(self.exam.out, path)
        ids = [self.exam.sheet(name, number) for number in range(1, len(sheets) + 1)]
        self.pages |= dict(zip(ids, sheets, strict=True))
        return ids

    def written(self, student, number):
        """Every box of every sheet has a number of its own."""
        return page(self.papers[student], number, **{item: f"{self.unique()}.77" for item in TYPIST.values()})

    def scan(self):
        if not self.unscanned:
            return False
        student = self.unscanned.pop()
        is_whole = self.chance.random() < 0.5
        sheets = self.scan_file(*(self.written(student, number) for number in ([1, 2] if is_whole else [1])))
        script = sheets[0] if self.kind == "versions" else self.papers[student]
        self.main.sheets |= {sheet: (script, number) for number, sheet in enumerate(sheets, 1)}
        self.paper_of[script] = self.papers[student]
        self.late += [] if is_whole else [student]
        return True

    def late_page(self):
        student = self.late.pop() if self.late else None
        (sheet,) = self.scan_file(EXTRA_SHEET if student is None else self.written(student, 2))
        is_known = student is not None and self.kind != "versions"
        self.main.sheets[sheet] = (self.papers[student], 2) if is_known else None
        return True

    def move(self):
        main, loose = self.main, [sheet for sheet in self.main.sheets if not self.main.place_of(sheet)]
        sheet = self.chance.choice(loose * 3 + list(main.sheets))
        at, found, script = main.place_of(sheet), self.pages[sheet], self.chance.choice(main.scripts())
        if at and len(main.sheets_in(at[0])) == 1:
            return False
        places = [None, (script, "extra")]
        if found["paper"] == self.paper_of[script] and not main.sheets_in(script, found["page"]):
            places = [(script, found["page"])]
        place = self.chance.choice(places)
        label, number = (self.label(main, script), str(place[1]).replace("extra", "")) if place else ("", "")
        main.desk.place(sheet, label, number)
        main.decide({("sheet", sheet): place})
        return True

    def claims(self):
        """Whom each script is said to be by, and whether a person said so. A name counts while its page is there."""
        main, claims = self.main, {}
        for script in main.scripts():
            claims[script] = script if self.kind == "named" else None, False
            for one in main.standing(("writer", script)):
                if named := one.values["writer", script]:
                    student, read_from = named
                    counts = read_from <= main.sheets_in(script) if read_from else not main.sheets_in(script, 1)
                    claims[script] = student if counts else None, True
        return claims

    def writers(self):
        """Of two scripts that are given to one student, none that a person named is theirs."""
        claims = self.claims()
        students = [student for student, _ in claims.values()]
        return {script: None if said and students.count(who) > 1 else who for script, (who, said) in claims.items()}

    def name(self):
        """Naming, renaming and swapping."""
        main, writers = self.main, self.writers()
        script, student = self.chance.choice(main.scripts()), self.chance.choice(STUDENTS)
        others = [other for other, writer in writers.items() if writer == student and other != script]
        if others and self.kind == "named" and not writers[script]:
            return False
        if others:
            assert main.desk.name(self.label(main, script), student, status=400)["choices"][0][0] == "swap"
            self.done.add("swap")
        main.desk.name(self.label(main, script), student, choice="swap" * bool(others))
        named = {script: student} | dict.fromkeys(others, writers[script])
        main.decide({("writer", one): who and (who, main.sheets_in(one, 1)) for one, who in named.items()})
        return True

    def type(self):
        folder = self.some_folder()
        script, item, text = self.chance.choice(folder.scripts()), TYPIST[folder.marker], f"{self.unique()}.11"
        folder.desk.type(self.label(folder, script), item, text)
        folder.decide({("answer", script, item): (text, folder.in_view(script, item))})
        return True

    def mark(self, may_die=False):
        folder = self.some_folder()
        script, item = self.chance.choice(folder.scripts()), self.chance.choice(["Q1a", "Q1a", "Q2a", "Q2b"])
        if len(folder.readings(script, item)) > 1:
            return False
        marks, token, label = self.chance.choice("123"), f"token{self.unique()}.", self.label(folder, script)
        card, values = (
            folder.desk.card(label, item),
            {("mark", script, item): (marks, token, folder.state(script, item))},
        )
        assert card.pictures == folder.in_view(script, item)
        if CONFIRMED_BY_MARKING in card.text:
            values["answer", script, item] = folder.answer(script, item), folder.in_view(script, item)

        def give():
            folder.desk.give(label, item, marks, comment=token, keep=[])

        if may_die and is_killed(give, self.chance.randint(2, 16)):
            if not any(token in path.read_text() for path in folder.path.glob("decisions/*.jsonl")):
                return True  # it was never shown as saved
        elif not may_die:
            give()
        folder.decide(values)
        return True

    def kill(self):
        return self.mark(may_die=True)

    def undo(self):
        folder = self.some_folder()
        own = (one for one in reversed(folder.decided) if one.marker == folder.marker)
        last = next((one for one in own if any(one in folder.standing(key) for key in one.values)), None)
        assert bool(folder.desk.open("finish").undo) == bool(last)
        before = len(folder.scripts())
        folder.undone.add(last)
        if not last or len(folder.scripts()) < before or self.has_doubled_page():
            folder.undone.discard(last)
            return False
        folder.desk.undo()
        return True

    def has_doubled_page(self):
        return any(len(self.main.sheets_in(script, number)) > 1 for script in self.main.scripts() for number in (1, 2))

    def share(self):
        marker, main = self.chance.choice(["One", "Two"]), self.main
        path = qgen.share(self.exam.out, marker=marker, out=self.exam.folder / marker).folder
        share = self.shares.setdefault(marker, Folder(path, marker, pages=self.pages))
        share.decided = list(dict.fromkeys([*main.decided, *share.decided]))
        share.decided.sort(key=lambda one: one.marker == marker)
        share.undone |= main.undone
        share.sheets, share.key, share.desk = dict(main.sheets), main.key, Desk(path)
        marks = {key for one in main.decided for key in one.values if key[0] == "mark"}
        withheld = [key for key in marks if any(one.marker not in (marker, "Lecturer") for one in main.standing(key))]
        share.hidden = {(one, key) for key in withheld for one in main.known(key) if one.marker != marker}
        return True

    def merge(self, shares=None):
        if not self.shares:
            return False
        shares = shares or self.chance.choices(list(self.shares.values()), k=2)
        paths = [share.path for share in shares]
        if self.chance.random() < 0.3:
            is_killed(lambda: qgen.merge(self.exam.out, *paths), self.chance.randint(4, 20))
        qgen.merge(self.exam.out, *paths)
        for share in shares:
            self.main.decided += [one for one in share.decided if one not in self.main.decided]
            self.main.undone |= share.undone
        return True

    def rekey(self):
        self.main.key ^= 1
        write(self.exam.folder / "slab.yaml", SLAB.replace("A * q", "2 * A * q") if self.main.key else SLAB)
        qgen.rekey(self.exam.out, pdf=False)
        return True

    def check(self):
        """Each mark counts, or waits with its comment, on just the script and for just the student that it should."""
        main, writers = self.main, self.writers()
        qgen.grade(self.exam.out)
        details, review = (read_rows(self.exam.results / name) for name in ("details.csv", "review.csv"))
        counted = {token: row for row in details for token in re.findall(r"token\d+\.", row["note"])}
        waiting = {token for row in review for token in re.findall(r"token\d+\.", row["earlier"])}
        for script in main.scripts():
            label = self.label(main, script)
            rows = {
                row["item"]: row for row in details if row["paper" if self.kind == "coded" else "student_id"] == label
            }
            assert rows["Q1a"]["student_id"] == writers[script] or (
                not writers[script] and rows["Q1a"]["student_id"] not in STUDENTS
            )
            for item, row in rows.items():
                if len(readings := main.readings(script, item)) > 1:
                    doubts = [one["note"] for one in review if one["item"] == item and one["typed"] == row["typed"]]
                    assert any(all(f"“{text}”" in doubt for text in readings) for doubt in doubts)
                    counted = {token: other for token, other in counted.items() if other is not row}
                    continue
                assert row["typed"] == main.answer(script, item)
                standing = [one.values["mark", script, item] for one in main.standing(("mark", script, item))]
                counting = {token: marks for marks, token, state in standing if state == main.state(script, item)}
                if len(set(counting.values())) == 1:
                    assert row["note"] in counting and row["marks"] == counting[row["note"]]
                    del counted[row["note"]]
                elif counting:
                    assert counting.keys() <= waiting
                elif standing:
                    assert waiting & {token for _, token, _ in standing}
        assert not counted
        history = (self.exam.results / "history.csv").read_text(encoding="utf-8") if main.decided else ""
        tokens = [value[1] for one in main.decided for key, value in one.values.items() if key[0] == "mark"]
        assert [history.count(token) for token in tokens] == [1] * len(tokens)


ACTIONS = ["scan", "late_page", "move", "name", "type", "mark", "kill", "undo", "share", "merge", "rekey"]
WEIGHTS = [2, 1, 3, 3, 2, 5, 1, 3, 1, 2, 1]


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("kind", KINDS)
def test_no_mark_counts_for_another_student_or_for_unseen_writing_and_none_is_lost(new_exam, kind, seed):
    world = World(new_exam(kind), kind, random.Random(f"{kind} {seed}"))
    world.scan()
    for step in range(600):
        action = world.chance.choices(ACTIONS, WEIGHTS)[0]
        if getattr(world, action)():
            world.done.add(action)
        if step % 6 == 5:
            world.check()
        if step > 60 and world.done == {*ACTIONS, "swap"}:
            break
    world.merge(list(world.shares.values()))
    world.check()
    assert world.done == {*ACTIONS, "swap"}
