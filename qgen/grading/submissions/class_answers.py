"""What the class typed, out of the files that hold it, matched to the roster."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import chain
from pathlib import Path

from qgen.errors import QgenError
from qgen.exam.paper import Paper, Sitters
from qgen.grading.submissions.answer_file import AnswerFile, Expected, OnlineQuiz, Submission, read_answer_file
from qgen.grading.submissions.item_names import ItemNames
from qgen.grading.submissions.sorted_rows import SortedRows, own_papers, shared_papers
from qgen.grading.submissions.student_answers import Attempt, StudentAnswers, student_answers
from qgen.grading.submissions.whole_parts import with_boxes_held, with_cells_parted
from qgen.marking.rules import USUAL_RULES, Rules
from qgen.model.item import SetQuestion
from qgen.tables.columns import quoted
from qgen.tables.directory import Directory
from qgen.tables.ids import IdIndex, fold, loosen
from qgen.tables.student import Student

_MOST_WARNINGS = 100
"""Of one kind. The rest are counted."""


@dataclass(frozen=True)
class Unmatched:
    """Answers that could not be given to anybody."""

    file: str
    row: int
    typed_id: str
    nearest: str
    answers: Mapping[str, str]
    writer: Student = field(default=Student(""), compare=False)


@dataclass(frozen=True)
class AnswerSheet:
    answers: Mapping[str, Mapping[str, str]]
    """Roster id, then item. A student with no row is left out, and so is an item that none of their files holds."""
    unmatched: tuple[Unmatched, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    identities: Mapping[str, Student] = field(default_factory=dict)
    """Who wrote each coded paper, where the files say. The id or the name may be empty."""
    doubts: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """Why a person must look at an answer whatever it earns, by roster id and item."""
    sat: Mapping[str, tuple[SetQuestion, ...]] = field(default_factory=dict)
    """The questions of each student who sat an online quiz in place of their paper."""
    sitters: Sitters = field(default_factory=dict)
    """Who sat which version. With versions, all else here goes by these ids, and not by the papers' letters."""
    scan_tables: tuple[str, ...] = ()
    """The files that `qgen scan` wrote."""

    @property
    def on_paper(self) -> dict[str, Mapping[str, str]]:
        """The answers of those who sat their printed paper."""
        return {student_id: typed for student_id, typed in self.answers.items() if student_id not in self.sat}


def read_answers(
    paths: Sequence[Path],
    students: Sequence[Student],
    items: Sequence[str],
    *,
    optional_items: Collection[str] = (),
    papers: Sequence[Paper] = (),
    alternatives: Sequence[Collection[str]] = (),
    coded: bool = False,
    has_versions: bool = False,
    id_column: str | None = None,
    encoding: str | None = None,
    guesses: Mapping[Path, str] | None = None,
    attempt: Attempt = "last",
    rules: Rules = USUAL_RULES,
    online_quiz: OnlineQuiz | None = None,
    has_scans: bool = False,
) -> AnswerSheet:
    """Everybody's answers, in the roster's order. The files may split the class, the items, or both.

    `alternatives` are the items of each section where students choose their questions. `papers` say which
    items each has, since one that only the absent have needs no column, and which are the boxes of one part.
    `guesses` are the code pages that have been guessed already. With `has_scans`, the scans have what the files lack.
    """
    if not paths:
        raise QgenError("There is no answer file. Name at least one.")
    directory = Directory(students)
    expected = Expected(
        directory, ItemNames(items), optional_items, coded, id_column, encoding, online_quiz, has_versions
    )
    files = [read_answer_file(path, expected, (guesses or {}).get(path)) for path in dict.fromkeys(paths)]
    files = [_with_unchosen(with_boxes_held(file, items), alternatives) for file in files]
    paper_of = {paper.student.id: paper for paper in papers}
    if has_versions:
        rows = shared_papers(files, list(directory.students), attempt)
        paper_of = {who: paper_of[sitter["version"]] for who, sitter in rows.sitters.items() if papers}
    else:
        rows = own_papers(files, students, coded=coded)
    if papers:
        rows = _with_parts_parted(rows, files, items, paper_of, rules)
    sheet = _settled(rows, files, expected, attempt, rules)
    unknown = _unmatched(rows.strangers, files, directory.ids)
    warnings = (
        *chain.from_iterable(file.warnings for file in files),
        *_missing([] if has_scans else _needed(items, optional_items, sheet.on_paper, paper_of), files, sheet.on_paper),
        *_capped([_unknown(row, directory.ids, coded) for row in unknown], "rows that match nobody"),
        *sheet.warnings,
    )
    return replace(
        sheet,
        unmatched=(*unknown, *sheet.unmatched),
        notes=tuple(chain.from_iterable(file.notes for file in files)),
        warnings=warnings,
        scan_tables=tuple(file.name for file in files if file.is_from_scans),
    )


def _with_parts_parted(
    rows: SortedRows, files: Sequence[AnswerFile], items: Sequence[str], paper_of: Mapping[str, Paper], rules: Rules
) -> SortedRows:
    if not any(item not in items or f"{item}1" in items for file in files for item in file.items):
        return rows  # no file holds a part of several boxes in one cell
    parted = {who: [with_cells_parted(row, paper_of[who], rules) for row in own] for who, own in rows.rows_of.items()}
    return replace(rows, rows_of=parted)


def _settled(
    rows: SortedRows, files: Sequence[AnswerFile], expected: Expected, attempt: Attempt, rules: Rules
) -> AnswerSheet:
    """The answers that count for each student, and what there is to say about the students' rows."""
    settled = {who: student_answers(who, own, attempt, rules) for who, own in rows.rows_of.items()}
    answers, doubts, sat, set_aside = {}, {}, {}, list(rows.set_aside)
    for who, own in settled.items():
        set_aside += own.set_aside
        if not own.source:
            continue
        answers[who] = _typed(own, rows.rows_of[who], files, expected.names.items)
        if reasons := _doubts(own, answers[who], rows.doubts.get(who, "")):
            doubts[who] = reasons
        if own.sitting:
            sat[who] = own.sitting.questions
    unmatched = tuple(_unmatched(set_aside, files, expected.directory.ids))
    return AnswerSheet(
        answers, unmatched, (), _row_warnings(rows, settled.values()), rows.identities, doubts, sat, rows.sitters
    )


def _typed(
    own: StudentAnswers, rows: Sequence[Submission], files: Sequence[AnswerFile], items: Sequence[str]
) -> dict[str, str]:
    """One student's answers. An item that their files hold, and that they left out, is blank.

    But in a table that the desk wrote, an empty cell has not been typed yet.
    """
    typed = {item: row.typed[row.items.index(item)] for item, row in own.source.items()}
    if own.sitting:
        return typed
    names = {row.file for row in rows}
    held = {item for file in files if file.name in names and not file.is_from_desk for item in file.items}
    held |= {item for row in rows for item in row.items if typed.get(item)}
    return {item: typed.get(item, "") for item in items if item in held}


def _doubts(own: StudentAnswers, items: Iterable[str], about_paper: str) -> dict[str, str]:
    """Why a person must look at each of one student's items. A doubt about the whole row comes first."""
    if doubt := own.doubt or about_paper:
        return dict.fromkeys(items, doubt)
    if own.sitting:
        return dict(own.sitting.doubts)
    return {item: why for at, row in own.source.items() for item, why in row.unclear if item == at}


def _needed(
    items: Sequence[str], optional: Collection[str], students: Collection[str], paper_of: Mapping[str, Paper]
) -> list[str]:
    """The items that need a column: not those that only the absent have."""
    needed = [item for item in items if item not in optional]
    if not paper_of or not students:
        return needed
    asked = {item.name for student_id in students for item in paper_of[student_id].items}
    return [item for item in needed if item in asked]


def _row_warnings(rows: SortedRows, settled: Collection[StudentAnswers]) -> tuple[str, ...]:
    checks = [warning for own in settled for warning in own.warnings]
    return (
        *_capped(rows.unclear, "rows with no clear student or paper"),
        *_capped(checks, "rows that are unfinished, or may be another student's"),
        *_capped(rows.shared_codes, "paper codes that several people gave"),
        *_capped(_several_papers(rows.identities), "people with several papers"),
        *_capped([own.repeat for own in settled if own.source and own.repeat], "students with repeated submissions"),
    )


def _with_unchosen(file: AnswerFile, alternatives: Sequence[Collection[str]]) -> AnswerFile:
    """A file with a row for each answer has none for a question that nobody chose, and yet lacks nothing."""
    if not file.row_for_each_answer:
        return file
    unchosen = (item for items in alternatives if set(items) & set(file.items) for item in items)
    return replace(file, items=tuple(dict.fromkeys([*file.items, *unchosen])))


def _unmatched(rows: Sequence[Submission], files: Sequence[AnswerFile], index: IdIndex) -> list[Unmatched]:
    """One for each row; or, where a row is one answer, one for each person's set of answers."""
    long = {file.name for file in files if file.row_for_each_answer}
    nearest = cache(index.nearest)
    found = []
    latest: dict[tuple[str, str, Student], dict[str, str]] = {}
    for row in rows:
        key = (row.file, row.typed_id, row.writer)
        if row.file in long and key in latest and row.items[0] not in latest[key]:
            latest[key].update(row.answers)
        else:
            # Copied to another file, the answers to an online quiz would be marked against a printed paper.
            latest[key] = {} if row.sitting else row.answers
            found.append(Unmatched(row.file, row.row, row.typed_id, nearest(row.typed_id), latest[key], row.writer))
    return found


def _unknown(row: Unmatched, index: IdIndex, coded: bool) -> str:
    what = "paper code" if coded else "id"
    if not row.typed_id:
        cause = f"has no {what}"
    elif fits := index.candidates(row.typed_id):
        cause = f"the {what} {quoted([row.typed_id])} is ambiguous: it fits {quoted(fits)}"
    else:
        cause = f"the {what} {quoted([row.typed_id])} is unknown; the nearest is '{row.nearest}'"
    return f"{row.file}, row {row.row}: {cause}. Its answers are not graded. Correct the {what} and grade again."


def _several_papers(identities: Mapping[str, Student]) -> list[str]:
    papers = defaultdict(list)
    for code, writer in identities.items():
        papers[loosen(writer.id) or fold(writer.name)].append(code)
    return [
        f"{quoted([identities[codes[0]].id or identities[codes[0]].name])} sent answers for several papers, "
        f"{quoted(codes)}. Each is graded. Check that the codes are right."
        for codes in papers.values()
        if len(codes) > 1
    ]


def _missing(items: Sequence[str], files: Sequence[AnswerFile], answers: Mapping[str, Mapping[str, str]]) -> list[str]:
    """Warnings of the items that some or all of the students have no column for."""
    absent = [item for item in items if not any(item in file.items for file in files)]
    warnings = []
    for item in (item for item in items if item not in absent):
        if lacking := [student_id for student_id, typed in answers.items() if item not in typed]:
            warnings.append(
                f"{item} has no column in the files that hold {quoted(lacking)}, so it is not marked there."
            )
    if absent:
        advice = "Name each in a column's heading, or in the `item` column."
        warnings.append(f"{', '.join(absent)}: not in any answer file, so left unmarked, for review. {advice}")
    return warnings


def _capped(warnings: list[str], kind: str) -> list[str]:
    more = len(warnings) - _MOST_WARNINGS
    return [*warnings[:_MOST_WARNINGS], f"There are {more:,} more {kind}."] if more > 0 else warnings
