"""What `build` looks for in the papers that it has drawn, so that a lecturer who never runs `check` is told too."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from qgen.authoring.yaml_file import parse_yaml, read_text
from qgen.checks.double_conversions import double_conversions
from qgen.checks.faults import hidden_values, misprints, rounding_outside, twin_choices, unpicked_data, unrounded_data
from qgen.checks.page import printing_faults
from qgen.checks.uneven_draws import unequal_papers
from qgen.checks.wording import wording_faults
from qgen.errors import Place, QgenError
from qgen.exam.loading import narrowing_of
from qgen.exam.paper import first_of_each
from qgen.exam.real_data import contradictions
from qgen.exam.record import Record
from qgen.model.variant import Variant
from qgen.render.html.templates import Templates


def by_question(variants: Iterable[Variant]) -> list[list[Variant]]:
    """Those of a question with cases are parted by the way in which it is set."""
    found: dict[object, list[Variant]] = {}
    for variant in variants:
        found.setdefault((variant.question.id, variant.question.case_names, variant.question.shown), []).append(variant)
    return list(found.values())


def misread_exam(path: Path) -> tuple[QgenError, ...]:
    return parse_yaml(read_text(path), str(path)).misread


def page_losses(record: Record, exam: Path, templates: Templates | None, *, is_new: bool) -> list[str]:
    """Refuses a new record whose papers would lose some of the author's text. Without `templates`, no PDF is tried.

    The rest are warnings: papers that students hold cannot be refused, and a user's template may omit a text.
    """
    questions = by_question(set_question.variant for paper in record.papers for set_question in paper.questions)
    faults = [fault for variants in questions for fault in wording_faults(variants)]
    if is_new:
        for fault in (*misread_exam(exam), *faults):
            raise fault
    if templates:
        faults += (fault for variants in questions for fault in printing_faults(variants, templates, record.settings))
        if faults and is_new and not templates.overrides:
            raise faults[0]
    return list(map(str, faults))


def question_faults(record: Record) -> Iterator[str]:
    for paper in first_of_each(record.papers):
        variant = paper.questions[0].variant
        yield from map(str, (*hidden_values(variant.question), *misprints(variant)))
        yield from map(str, (*variant.question.doubts, *double_conversions(variant.question)))
    yield from map(str, unequal_papers(record.papers))


def unfair_papers(record: Record) -> Iterator[str]:
    """One for each place where a student who works honestly could miss the key, or two choices print the same."""
    for question in record.questions.values():
        for text in narrowing_of(question)[2]:
            broken = f"The values that you set for '{question.id}' break its condition '{text}', which is set aside."
            yield f"{broken} See that its worked solution suits them."
    affected: dict[Place | None, list[tuple[str, QgenError]]] = {}
    for paper in record.papers:
        faults = [fault for item in paper.items if item.part.answer for fault in rounding_outside(item)]
        for set_question in paper.questions:
            variant = set_question.variant
            faults += (
                *unrounded_data(variant),
                *twin_choices(variant),
                *unpicked_data(variant),
                *contradictions(variant),
            )
        for place, fault in {fault.place: fault for fault in faults}.items():
            affected.setdefault(place, []).append((paper.student.id, fault))
    for (student, fault), *others in affected.values():
        yield f"{fault} (paper {student}{f', and {len(others)} more' if others else ''})"


def unprinted_settings(record: Record, templates: Templates) -> Iterator[str]:
    """What an exam file or a roster asks for, and the papers would not show."""
    if record.letterhead and not templates.mentions("heading.html", "letterhead"):
        yield "Your own heading.html does not print the letterhead. Delete it, or start again from `qgen templates`."
    if not record.settings.minutes and (waiting := [student.id for student in record.students if student.extra_time]):
        yield f"{waiting[0]} has extra time, but the exam has no 'minutes', so no paper states a time."
