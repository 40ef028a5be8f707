"""Writes a folder that stands alone, with one marker's part of the work."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgen.api import StrPath
from qgen.arithmetic import in_standard_context
from qgen.decisions.class_marks import rules_of
from qgen.decisions.exam_class import ExamClass, Share
from qgen.decisions.scripts import HandedIn
from qgen.errors import Place, QgenError
from qgen.grading.voids import names_in, parts_named
from qgen.store.class_folder import open_class
from qgen.store.log_files import marker_called
from qgen.store.record_file import open_exam
from qgen.store.results import open_results
from qgen.store.review_list import answers_to_review, write_review_list
from qgen.store.share_file import refuse_share
from qgen.store.share_folder import decisions_for_share, write_share
from qgen.tables.columns import quoted
from qgen.tables.ids import IdIndex
from qgen.tables.roster import read_roster


@dataclass(frozen=True)
class Shared:
    folder: Path
    scripts: int
    to_review: int
    """How many answers await this marker."""
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


@in_standard_context
def share(
    folder: StrPath,
    *,
    marker: str,
    out: StrPath,
    items: Collection[str] = (),
    students: StrPath | None = None,
    blind: bool = False,
    jobs: int = 1,
) -> Shared:
    """Give `marker` these items of these students, or all of either, in the folder `out`. `merge` takes it back.

    It leaves out the marks that were given in other people's shares, so the same items can be marked twice. With
    `blind`, it leaves out the lecturer's too. To share again into the same folder brings it up to date.
    """
    name, path = marker_called(marker), Path(folder)
    refuse_share(path, "Give `qgen share`")
    with open_exam(path, "share") as (exam, record), open_results(exam, record, None, "share") as results:
        source = open_class(exam, results, record)
        exam_class = source.exam_class
        parts = [part for item in names_in(items) for part in parts_named(item, record)]
        scripts, warnings = _chosen(exam_class, None if students is None else Path(students))
        has_commas = rules_of(exam_class).has_decimal_commas
        whole = Share(name, [], list(dict.fromkeys(parts)), has_commas)
        scripts = [script for script in scripts if whole.items_of(script)]
        ids = [who for script in scripts for who in script.ids]
        source.marked(jobs)
        credit = {who: exam_class.credit[who] for who in ids if who in exam_class.credit}
        own = Share(name, ids, whole.parts, has_commas, list(source.marks.class_slips.values()), credit)
        decisions, withheld = decisions_for_share(exam_class, own, is_blind=blind)
        source.save(exam, results.folder)
        write_share(Path(out), source, own, scripts, decisions)
    with open_exam(Path(out), "share") as (exam, record), open_results(exam, record, None, "share") as results:
        shared = open_class(exam, results, record)
        to_review = len(answers_to_review(shared, jobs))
        write_review_list(shared, results)
        shared.save(exam, results.folder)
    notes = [f"{withheld} mark(s) that others gave are left out, for {name} to mark afresh."] if withheld else []
    if exam_class.pile.unknown:
        warnings.append(f"{len(exam_class.pile.unknown)} sheet(s) are not assigned, and so are not in this share.")
    return Shared(Path(out), len(scripts), to_review, tuple(notes), (*source.warnings, *warnings))


def _chosen(exam_class: ExamClass, listed: Path | None) -> tuple[Sequence[HandedIn], list[str]]:
    """The scripts of the students in a file, and warnings. A coded paper goes by its code or by its writer."""
    scripts = exam_class.scripts
    if listed is None:
        return list(scripts.values()), []
    by_name = {script.writer.id: script for script in scripts.values() if script.writer and script.writer.id} | scripts
    by_name = {
        other: script for script in scripts.values() for other in script.paper.student.other_ids.values()
    } | by_name
    index = IdIndex(by_name)
    matches = {student.id: index.match(student.id) for student in read_roster(listed).students}
    chosen = {by_name[found] for found in matches.values() if found}
    if not chosen:
        raise QgenError("none of its students has a script in this exam.", Place(str(listed)))
    unknown = [typed for typed, found in matches.items() if not found]
    warnings = [f"{listed}: no script has the id {quoted(unknown)}, so the share lacks them."] if unknown else []
    return [script for script in scripts.values() if script in chosen], warnings
