"""An exam's results, as scores of the students on the course's roster."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from decimal import Decimal
from pathlib import Path

from qgen.errors import QgenError
from qgen.exam.exam_file import Exam, read_exam
from qgen.exam.outcomes import Outcomes
from qgen.model.item import item_place
from qgen.store.record_file import Outline
from qgen.tables.columns import quoted
from qgen.term.exam_results import ExamResults, GradedScript, open_exam_results
from qgen.term.scores import Hold, MarkList, Marks, Score
from qgen.term.writers import ClassList, Writers


def exam_marks(
    path: Path, name: str, students: ClassList, known_absent: Collection[str], spelt: Callable[[str], str]
) -> MarkList:
    """`name` is the folder as the course file writes it. `spelt` gives an outcome's name as the course has it."""
    with open_exam_results(path, "course") as results:
        title = results.outline.head.settings.title
    if results.folder is None:
        waiting = Score("missing", (Hold("incomplete", f"{name} has not been graded."),))
        return MarkList(title, path, {student.id: waiting for student in students.students})
    writers = students.writers_of(results)
    outcomes, notes, warnings = _outcomes(results, name)
    items = sorted({item for script in results.scripts for item in script.marks}, key=item_place)
    outcome_of = {item: spelt(outcomes.of(item)) for item in items}
    outdated = tuple(Hold("outdated", f"{name} must be graded again. {why}") for why in results.outdated)
    advice = "If they did miss it, list them under its 'absent' in the course file."
    maybe_sat = Hold("incomplete", f"{name} has work that may be theirs. {advice}")
    scores = {}
    for student in students.students:
        if script := writers.scripts.get(student.id):
            holds = (*outdated, *_reviews(name, script, writers.doubts.get(student.id, "")))
            scores[student.id] = _score(script, outcome_of, holds)
        elif student.id not in known_absent and _may_have_sat(student.id, results, writers):
            scores[student.id] = Score("missing", (*outdated, maybe_sat))
        else:
            scores[student.id] = Score("absent", outdated)
    return MarkList(title, path, scores, outcome_of, notes, [*warnings, *_left_out(name, results, writers)])


def _score(script: GradedScript, outcome_of: Mapping[str, str], holds: tuple[Hold, ...]) -> Score:
    earned: dict[str, Decimal] = defaultdict(Decimal)
    worth: dict[str, Decimal] = defaultdict(Decimal)
    for item, marks in script.marks.items():
        earned[outcome_of[item]] += marks
        worth[outcome_of[item]] += script.maxima[item]
    by_outcome = {outcome: Marks(earned[outcome], worth[outcome]) for outcome in earned if outcome}
    most = script.most  # which is 0 if all of their paper is void
    return Score(Marks(script.total, most) if most else "excused", holds, by_outcome, script)


def _reviews(name: str, script: GradedScript, doubt: str) -> Iterator[Hold]:
    if doubt:
        yield Hold(
            "review", f"In {name}, {doubt}. Check whose it is, correct the script or the roster, and grade again."
        )
    if script.awaits_review:
        yield Hold("review", f"{name} has answers of theirs that await review.")


def _may_have_sat(student_id: str, results: ExamResults, writers: Writers) -> bool:
    """Of a student with no script. One whose own paper came back empty cannot be another id on the exam's roster."""
    return bool(results.unnamed or results.left) or (bool(writers.strangers) and student_id not in writers.absent)


def _left_out(name: str, results: ExamResults, writers: Writers) -> Iterator[str]:
    yield from (f"{name}: {sentence}" for sentence in results.left)
    if results.unnamed:
        yield f"{name}: nobody is named as the writer of {quoted(results.unnamed)}, so those marks are left out."
    if writers.strangers:
        who = quoted(script.writer.id for script in writers.strangers)
        yield f"{name} has marks for {who}, who are not on the course's roster. They are left out."


def _outcomes(results: ExamResults, name: str) -> tuple[Outcomes, list[str], list[str]]:
    """Those in the exam file as it now stands, so that they can be added after the test; with notes and warnings."""
    record = results.outline.head
    file = (results.built / record.exam_file).resolve()
    try:
        exam = read_exam(file)
    except QgenError as error:
        cause = str(error) if file.exists() else f"Its exam file, {file}, is no longer there."
    else:
        if _has_same_questions(exam, results.outline):
            note = f"{name}: the outcomes are those in {file.name}, which are not what the papers printed."
            return exam.outcomes, [note] if record.outcomes and exam.outcomes != record.outcomes else [], []
        cause = f"{file} no longer has its seed and its questions."
    return record.outcomes, [], [f"{name} has only the outcomes that its papers printed, if any. {cause}"]


def _has_same_questions(exam: Exam, outline: Outline) -> bool:
    record = outline.head
    pools = [slot.pool for slot in exam.slots for _ in range(slot.pick)]
    asked = {pair for paper in outline.papers for pair in zip(paper.exam_numbers, paper.questions, strict=True)}
    return (
        exam.settings.seed == record.settings.seed
        and len(pools) == len(outline.papers[0].questions)
        and all(name in pools[number - 1] for number, name in asked)
        and all(len(exam.questions[name].parts) == len(record.questions[name].parts) for _, name in asked)
    )
