"""Changing a record that exists. A paper may already be in a student's hands, so what it prints must stay."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from string import ascii_uppercase

from qgen.errors import Place, QgenError
from qgen.exam.exam_file import Exam
from qgen.exam.paper import Paper, SetQuestion, draw_paper
from qgen.exam.record import Record
from qgen.figures.registry import paint
from qgen.questions.drawing import solved
from qgen.questions.figure import Drawing
from qgen.questions.model import Question
from qgen.questions.variant import Key, Variant
from qgen.solver.draw import Dice
from qgen.solver.graph import each
from qgen.tables.ids import IdIndex
from qgen.tables.student import Student

_FORCE = "Use --force to replace the papers (the old record is kept), or build into another folder with --out."


def new_record(exam: Exam, exam_file: str, is_coded: bool, papers: Iterable[Paper]) -> Record:
    drawn = tuple(papers)
    used = {one.question.id for paper in drawn for one in paper.questions}
    questions = {name: question for name, question in exam.questions.items() if name in used}
    return Record(exam.settings, exam_file, is_coded, questions, drawn, exam.logo)


def extended(old: Record, exam: Exam, students: Sequence[Student], is_coded: bool, place: Place) -> list[Paper]:
    """The record's papers and the late students', or an error if a paper or a key in it would change."""
    before, after = old.settings.printed, exam.settings.printed
    if changed := [key for key in before if before[key] != after[key]] + ["logo"] * (old.logo != exam.logo):
        raise QgenError(f"the exam's {changed[0]} has changed, and so would the papers already built. {_FORCE}", place)
    if old.is_coded != is_coded:
        raise QgenError(f"these papers were built with {'--copies' if old.is_coded else '--roster'}. {_FORCE}", place)

    same = {name for name, one in old.questions.items() if name in exam.questions and _same(one, exam.questions[name])}
    roster = {student.id: student for student in students}
    papers = []
    for paper in old.papers:
        kept = [one.variant for one in paper.questions if one.question.id in same]
        again = draw_paper(exam, roster.pop(paper.student.id, paper.student), kept)
        _refuse_change(paper, again, place)
        pairs = zip(paper.questions, again.questions, strict=True)
        papers.append(replace(again, questions=tuple(replace(new, edition=was.edition) for was, new in pairs)))
    return papers + [draw_paper(exam, student) for student in roster.values()]


def as_already_known(old: Record, students: Sequence[Student], place: Place) -> list[Student]:
    """The students, each under the id that their paper has. A spreadsheet turns 007 into 7, and that is no newcomer."""
    listed, known = {student.id for student in students}, {paper.student.id: paper.student for paper in old.papers}
    unlisted = IdIndex(name for name in known if name not in listed)
    found = []
    for student in students:
        earlier = [] if student.id in known else unlisted.candidates(student.id)
        names = {name for name in (student.name, *(known[one].name for one in earlier)) if name}
        if len(earlier) > 1 or (earlier and (len(names) > 1 or earlier[0] in listed)):
            cause = f"the roster's {student.id} may be {earlier[0]}, who has a paper already. Write the id as it was."
            raise QgenError(cause, place)
        listed.update(earlier)
        found.append(replace(student, id=earlier[0]) if earlier else student)
    return found


def _same(one: Question, other: Question) -> bool:
    return one.source.digest == other.source.digest


def _refuse_change(old: Paper, new: Paper, place: Place) -> None:
    who = old.student.id
    if [(one.question.id, one.marks) for one in old.questions] != [
        (one.question.id, one.marks) for one in new.questions
    ]:
        raise QgenError(f"the questions or marks on the paper of {who} would change. {_FORCE}", place)
    for before, after in zip(old.questions, new.questions, strict=True):
        name = before.question.id
        if before.variant is not after.variant and _printed(before.variant) != _printed(after.variant):
            hint = f"To correct a formula after the test, use `qgen rekey`. {_FORCE}"
            raise QgenError(f"'{name}' has been edited, and the paper of {who} would change. {hint}", place)
        if before.variant.keys != after.variant.keys:
            hint = "Run `qgen rekey` on this folder, which shows what changes, and then build again."
            raise QgenError(f"'{name}' has been edited, and the key of {who} would change. {hint}", place)


def _printed(variant: Variant) -> list[object]:
    """All that the paper shows of a variant."""
    question = variant.question
    texts = [question.text, *(part.ask for part in question.parts), *(figure.caption for figure in question.figures)]
    return [
        question.tables,
        [text.plain(variant.printable) for text in texts],
        [(part.kind, part.answer and part.answer.unit.printed) for part in question.parts],
        [[name for name, _, _ in part.variables] for part in question.parts],
        [variant.options(index) for index in range(len(question.parts))],
        [paint(one, variant) if isinstance(one, Drawing) else (one.data, one.width) for one in question.figures],
    ]


def rekeyed(old: Record, exam: Exam) -> Record:
    """The same papers, solved again by the exam's questions as they now stand."""
    if missing := [name for name in old.questions if name not in exam.questions]:
        raise QgenError(f"'{missing[0]}' is on the papers, but no longer in the exam file. Put it back.")
    papers = [
        replace(paper, questions=tuple(_solved_again(one, paper.student, old, exam) for one in paper.questions))
        for paper in old.papers
    ]
    settings = old.settings.model_copy(update={"follow_through": exam.settings.follow_through})
    return replace(
        old, settings=settings, questions={n: exam.questions[n] for n in old.questions}, papers=tuple(papers)
    )


def _solved_again(old: SetQuestion, student: Student, record: Record, exam: Exam) -> SetQuestion:
    question, before = exam.questions[old.question.id], old.variant
    if _same(old.question, question):
        return old
    changed = QgenError(
        f"this no longer prints what the paper of {student.id} has. Rekeying corrects formulas, tolerances and "
        "mistakes; put the wording, data, figures, units, parts and marks back as they were.",
        Place(question.source.file),
    )
    written = {name: param.options[0] for name, param in question.params.items() if param.is_fixed and not param.count}
    for name in question.kinds.keys() & old.question.kinds.keys():
        is_data = name in old.question.shown and question.kinds[name].base != "truth"
        if is_data or (name in before.written and name not in written):
            if (question.kinds[name].base, question.units[name].factor) != (
                old.question.kinds[name].base,
                old.question.units[name].factor,
            ):
                raise changed
            if name in before.written:
                written[name] = before.written[name]
            elif old.question.graph.steps[name].rounding:
                written[name] = each(lambda quantity: quantity.number, before.printable[name])
    if question.params.keys() - written.keys() or _fixed_in_print(question) != _fixed_in_print(old.question):
        raise changed

    variant = solved(question, written, Dice(record.settings.seed, student.id, question.id))
    variant = replace(variant, keys=tuple(map(_among_printed, before.keys, variant.keys)))
    if _printed(variant) != _printed(before):
        raise changed
    return replace(old, variant=variant)


def _fixed_in_print(question: Question) -> list[object]:
    constants = {
        name: one.options[0] for name, one in question.params.items() if one.is_fixed and name in question.shown
    }
    return [constants, [part.marks for part in question.parts]]


def _among_printed(old: Key, new: Key) -> Key:
    """A multiple-choice key among the options that were printed. It has no answer if none of them is right."""
    if not old.options or new.band is None:
        return new
    right = [ascii_uppercase[index] for index, option in enumerate(old.options) if new.band.holds(float(option))]
    return Key(right[0] if right else "", new.band, options=old.options)
