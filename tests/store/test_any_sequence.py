"""Random sequences of a lecturer's actions, each tried with a kill and a refused rename at every write in turn.

`Model` keeps its own account of what should count. It shares no code with qgen.
"""

import json
import os
import random
import shutil
import sys
import tempfile
import traceback
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

import pytest

import qgen
from qgen.store.folder import open_folder
from tests.support import exam_file, read_rows, roster_file, write, write_rows

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="it needs fork"),
    pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning"),
]

QUESTION = """
title: T
topic: t
params: {a: {range: [50, 90], step: 1}, b: {range: [10, 30], step: 1}}
steps: {h: FORMULA}
text: NAME has {{ a }} and {{ b }}.
parts:
  - {ask: Find it., answer: h, marks: 4}
  - {ask: Why?, rubric: [{point: So., marks: 4}]}
"""
FOREIGN = {"notes.txt": "a", "papers/S001.pdf.txt": "b", "results/mine.csv": "c", "results/feedback/S001.pdf": "d"}
OUT = Path("out")
KILLED = 70
REFUSAL = "Refused by the test"
WRITES = {"os.rename", "os.remove", "os.link", "os.mkdir", "os.rmdir"}
WATCHERS = []


def on_audit(event, arguments):
    is_write = event in WRITES or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR))
    if is_write and WATCHERS and not (event == "os.mkdir" and Path(arguments[0]).exists()):
        before_write = WATCHERS.pop()  # so that its own writes are not watched
        try:
            before_write(event, arguments)
        finally:
            WATCHERS.append(before_write)


def watched(action, before_write):
    """In a child: run the action, and call `before_write` with the audit event of each write that it is to make."""
    WATCHERS.append(before_write)
    try:
        action()
    finally:
        WATCHERS.clear()


def in_child(action):
    """An audit hook cannot be removed, so it gets a process of its own. Forks are slow, so one serves many faults."""
    if child := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        assert status in (0, KILLED), "see the captured output"
        return status
    try:
        sys.addaudithook(on_audit)
        action()
        os._exit(0)
    except BaseException:
        traceback.print_exc()
        os._exit(1)


def is_killed(action, at):
    """Run the action in a process that dies just before that write, if it comes to so many."""
    writes = count(1)
    return in_child(lambda: watched(action, lambda *_: next(writes) == at and os._exit(KILLED))) == KILLED


def is_refused(action, at):
    """Run the action, and refuse that rename, if it comes to so many."""
    renames = count(1)

    def refuse(event, arguments):
        if event == "os.rename" and next(renames) == at:
            raise PermissionError(13, REFUSAL, arguments[0], None, arguments[1])

    try:
        watched(action, refuse)
    except qgen.QgenError as error:
        assert REFUSAL in str(error)
        return True
    return False


def left_by_kills(action, only=None):
    """What a kill leaves is the folder as it stands before a write, so one run gives a copy for each, or for `only`."""
    writes, copies, folder = count(1), [], Path(tempfile.mkdtemp(dir="."))

    def keep(event, arguments):
        if only in (None, at := next(writes)):
            copies.append(folder / str(at))
            copy_folder(OUT, copies[-1])

    watched(action, keep)
    return copies


def go_on_from(copy):
    shutil.rmtree(OUT)
    copy.rename(OUT)


def copy_folder(source, target):
    """Two names of one file are still so in the copy."""
    copies = {}

    def copy(path, to):
        first = copies.setdefault(Path(path).stat().st_ino, to)
        if first == to:
            shutil.copyfile(path, to)
        else:
            os.link(first, to)

    shutil.copytree(source, target, copy_function=copy)


def start_again():
    shutil.rmtree(OUT)
    copy_folder("before", OUT)


def contents():
    """Every file that a lecturer sees, and the store's lists of what it wrote."""
    paths = (path for path in OUT.rglob("*") if ".qgen" not in path.parts or path.name == "written.json")
    return {path: path.is_file() and path.read_bytes() for path in paths}


def recover():
    for path in (OUT, OUT / "results"):
        with open_folder(path, "test"):
            pass


def with_every_fault(action):
    """Leaves the action done. Returns how many faults were tried."""
    before = contents()
    shutil.rmtree("before", ignore_errors=True)
    copy_folder(OUT, "before")
    action()
    after = contents()
    start_again()
    killed = left_by_kills(action)
    assert contents() == after
    for at, copy in enumerate(killed, 1):
        go_on_from(copy)
        for again in left_by_kills(recover, only=3 + at // 4 % 5) if at % 4 == 0 else ():
            go_on_from(again)
        recover()
        assert contents() in (before, after), ("kill", at)
    for at in range(1, 500):
        start_again()
        if not is_refused(action, at):
            break
        assert contents() == before, ("refuse", at)
    assert contents() == after
    return len(killed) + at - 1


@dataclass
class Model:
    chance: random.Random
    size: int = 2
    listed: str = "first"
    """The question in the exam file."""
    formulas: dict = field(default_factory=lambda: {"first": "a - b", "second": "a - b"})
    recorded: tuple = ("first", "a - b")
    scribbled: set = field(default_factory=set)
    """The students whose answer is unreadable."""
    overrides: dict = field(default_factory=dict)
    voids: dict = field(default_factory=dict)

    def write_course(self):
        for name, formula in self.formulas.items():
            write(Path(f"{name}.yaml"), QUESTION.replace("FORMULA", formula).replace("NAME", name))
        exam_file(Path(), [f"{self.listed}.yaml"])
        roster_file(Path(), self.size)

    def run_build(self, **options):
        self.write_course()
        return with_every_fault(lambda: qgen.build("test.yaml", roster="class.csv", out=OUT, pdf=False, **options))

    def build(self):
        if self.recorded[1] == self.formulas[self.listed]:
            return self.run_build()
        before = contents()
        with pytest.raises(qgen.QgenError, match="qgen rekey"):
            qgen.build("test.yaml", roster="class.csv", out=OUT, pdf=False)
        assert contents() == before
        return 0

    def late_student(self):
        self.size += 1
        return self.run_build()

    def force(self):
        self.listed = self.chance.choice(["first", "second"])
        self.recorded = self.listed, self.formulas[self.listed]
        return self.run_build(force=True)

    def edit(self):
        self.formulas[self.listed] = "a * b" if self.formulas[self.listed] == "a - b" else "a - b"
        self.write_course()
        return 0

    def rekey(self):
        self.recorded = self.listed, self.formulas[self.listed]
        return with_every_fault(lambda: qgen.rekey(OUT))

    def change_answer(self):
        self.scribbled ^= {"S001"}
        return 0

    def situation(self, student_id, item):
        return (*self.recorded, student_id in self.scribbled) if item == "Q1a" else self.recorded[0]

    def override(self):
        where = self.chance.choice(["S001", "S002"]), self.chance.choice(["Q1a", "Q1a", "Q1b"])
        marks = self.chance.choice(["1", "2", "3"])
        self.overrides[where] = marks, self.situation(*where)
        path = Path(f"overrides-{self.chance.random()}.csv")
        return self.grade(overrides=write_rows(path, [["student_id", "item", "marks"], [*where, marks]]))

    def void(self):
        if self.recorded[0] in self.voids:
            self.voids.clear()
            return self.grade(unvoid=["Q1b"])
        self.voids[self.recorded[0]] = True
        return self.grade(void=["Q1b"])

    def grade(self, **options):
        self.write_answers()
        tried = with_every_fault(lambda: qgen.grade(OUT, "answers.csv", **options))
        self.check_marks()
        return tried

    def write_answers(self):
        rows = [["student_id", "Q1a"]]
        for paper in json.loads((OUT / "exam.json").read_bytes())["papers"]:
            drawn, student_id = paper["questions"][0]["drawn"], paper["student_id"]
            rows.append([student_id, "??" if student_id in self.scribbled else int(drawn["a"]) - int(drawn["b"])])
        write_rows(Path("answers.csv"), rows)

    def check_marks(self):
        details = read_rows(OUT / "results" / "details.csv")
        review = {(row["student_id"], row["item"]) for row in read_rows(OUT / "results" / "review.csv")}
        assert len(details) == 2 * self.size
        for row in details:
            where = student_id, item = row["student_id"], row["item"]
            marks, situation = self.overrides.get(where, (None, None))
            if item == "Q1b" and self.recorded[0] in self.voids:
                assert row["verdict"] == "void"
            elif situation == self.situation(*where):
                assert (row["verdict"], row["marks"], where in review) == ("overridden", marks, False)
            else:
                is_right = item == "Q1a" and self.recorded[1] == "a - b" and student_id not in self.scribbled
                assert row["verdict"] not in ("void", "overridden")
                assert (row["verdict"] == "correct") == is_right
                assert marks is None or where in review
        stored = read_rows(OUT / "results" / "overrides.csv") if self.overrides else []
        kept = {(row["student_id"], row["item"]): row["marks"] for row in stored}
        assert kept == {where: marks for where, (marks, _) in self.overrides.items()}


@pytest.mark.parametrize("seed", [1, 2])
def test_the_folder_is_wholly_old_or_wholly_new_and_decisions_hold(tmp_path, monkeypatch, seed):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("qgen.decisions.exam_class.now", lambda: "noon")  # so that a repeated run writes the same bytes
    for name, text in FOREIGN.items():
        write(OUT / name, text)
    model = Model(random.Random(seed))
    later = ["build", "late_student", "edit", "edit", "rekey", "override", "void", "force", "change_answer"]
    model.chance.shuffle(later)

    def try_each():
        tried = 0
        for action in ["build", "override", *later, "grade"]:
            tried += getattr(model, action)()
            assert {name: (OUT / name).read_text() for name in FOREIGN} == FOREIGN
        assert tried > 200

    assert in_child(try_each) == 0


def test_what_a_person_writes_after_a_kill_survives_the_recovery(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    model = Model(random.Random(1))
    model.write_course()
    qgen.build("test.yaml", roster="class.csv", out=OUT, pdf=False)
    model.write_answers()
    qgen.grade(OUT, "answers.csv")

    def try_each():
        killed = left_by_kills(lambda: qgen.grade(OUT, "answers.csv", void=["Q1b"]))
        for copy in killed:
            go_on_from(copy)
            review = write(OUT / "results" / "review.csv", "an evening's marking")
            qgen.grade(OUT, "answers.csv")
            assert review.read_text() == "an evening's marking"
        assert len(killed) >= 20

    assert in_child(try_each) == 0


def test_new_content_and_the_journal_reach_the_disk_before_any_file_is_replaced(tmp_path, monkeypatch):
    flushed, events = set(), []

    def replace(source, target, real=os.replace):
        events.append((Path(target).name, Path(source).stat().st_ino in flushed))
        real(source, target)

    monkeypatch.setattr(os, "fsync", lambda descriptor: flushed.add(os.fstat(descriptor).st_ino))
    monkeypatch.setattr(os, "replace", replace)
    with open_folder(tmp_path, "test") as folder:
        folder.write("a.csv", b"a")
        folder.commit()
    assert events[-3:] == [("journal.json", True), ("a.csv", True), ("written.json", True)]
    assert tmp_path.stat().st_ino in flushed
