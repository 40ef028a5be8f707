"""The lecturer's report on a class."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import fmean, median, stdev
from typing import Any

from markupsafe import Markup

from qgen.authoring.text import Text
from qgen.errors import QgenError
from qgen.exam.exam_form import Settings
from qgen.exam.sections import Section
from qgen.grading.analysis import statistics
from qgen.grading.analysis.copying import THRESHOLD, Resemblance, possible_copying
from qgen.grading.analysis.markers import Agreement
from qgen.grading.analysis.shared_errors import doubtful_keys, shared_slips
from qgen.grading.analysis.statistics import ItemMarks
from qgen.grading.counting import is_attempted
from qgen.grading.result_tables import awaiting_review
from qgen.grading.script import Script
from qgen.marking.mark import Mark, join
from qgen.model.item import Item, marks_text
from qgen.render.html.markdown import text_html
from qgen.render.html.templates import Templates
from qgen.render.phrases import ENGLISH
from qgen.render.reports.screen import VERDICTS, as_text, method_title, read_as, screen_style
from qgen.solver.quantity import printed, to_figures

_MOST_MISTAKES, _MOST_REVIEWS, _MOST_RESEMBLANCES = 10, 1000, 500
_HARD, _WEAK = 0.3, 0.1
"""A facility, and a discrimination, below which an item is pointed out."""
_LONGEST_ODDS = 10**9


@dataclass(frozen=True)
class ItemRow:
    name: str
    ask: Markup
    students: int
    facility: float | None
    discrimination: float | None
    remarks: list[str]


def report_html(
    templates: Templates,
    settings: Settings,
    scripts: Sequence[Script],
    review_name: str,
    markers: Sequence[Agreement],
    left: Sequence[str],
) -> str:
    """`left` says what keeps the marks from being final, apart from the answers that await review."""
    sat = statistics.attempted(scripts)
    items = statistics.by_item(sat)
    absent = sum(not script.marks for script in scripts)
    most = max((script.max_marks for script in sat), default=Decimal(0))
    resemblances = possible_copying(scripts)
    return templates.render(
        "report.html",
        exam=settings.public,
        style=screen_style(templates),
        counts={"sat": len(sat), "absent": absent, "empty": len(scripts) - len(sat) - absent},
        spread=spread_of([script.total for script in sat], most, marks_text),
        alpha=statistics.alpha(sat),
        fewest=statistics.FEWEST,
        questions=_questions(items),
        choices=[_choice(section, sat) for section in scripts[0].paper.choices],
        versions=_versions(sat),
        mistakes=[_mistake(mistake, items) for mistake in statistics.commonest_mistakes(items)[:_MOST_MISTAKES]],
        slips=statistics.commonest_slips(sat),
        shared_slips=shared_slips(items)[:_MOST_MISTAKES],
        keys=[vars(doubt) | {"factor": printed(to_figures(doubt.factor, 3))} for doubt in doubtful_keys(items)],
        review=_review(scripts, review_name),
        resemblances=[_resemblance(resemblance) for resemblance in resemblances[:_MOST_RESEMBLANCES]],
        more_resemblances=len(resemblances[_MOST_RESEMBLANCES:]),
        markers=markers,
        left=left,
        threshold=round(1 / THRESHOLD),
    )


def spread_of(totals: Sequence[Decimal], most: Decimal, written: Callable[[Decimal], str]) -> dict[str, Any] | None:
    """What a report's summary and histogram are made from. None where there are no totals."""
    if not totals:
        return None
    bars = statistics.histogram(totals, most)
    return {
        "most": marks_text(most),
        "mean": fmean(totals),
        "median": float(median(totals)),
        "deviation": stdev(map(float, totals)) if len(totals) > 1 else None,
        "lowest": written(min(totals)),
        "highest": written(max(totals)),
        "bars": bars,
        "tallest": max(bar.students for bar in bars),
    }


def _choice(section: Section, scripts: Sequence[Script]) -> dict[str, Any]:
    """How many students attempted each question of the section, and for how many of them it counts."""
    attempts: Counter[tuple[int, str]] = Counter()
    counting: Counter[tuple[int, str]] = Counter()
    for script in scripts:
        for question in script.paper.questions_in(section):
            marks, name = script.marks_of(question), (question.exam_number, question.question.title)
            is_chosen = is_attempted(mark.as_marked for mark in marks)
            attempts[name] += is_chosen
            counting[name] += is_chosen and all(mark.verdict != "not-counted" for mark in marks)
    return {"section": section, "rows": [(*name, attempts[name], counting[name]) for name in sorted(attempts)]}


def _versions(scripts: Sequence[Script]) -> list[tuple[str, int, float]]:
    """Each version, with how many sat it and their mean."""
    totals: dict[str, list[float]] = {}
    for script in scripts:
        totals.setdefault(script.paper.version, []).append(float(script.total))
    return [(version, len(own), fmean(own)) for version, own in sorted(totals.items()) if version]


def _html(text: Text, mark: Mark) -> Markup:
    """An author's text with one paper's numbers in it. LaTeX that cannot be typeset is shown as it is written."""
    try:
        return text_html(text, mark.item.variant.printable)
    except QgenError:
        return Markup.escape(text.source)


def _questions(items: Sequence[ItemMarks]) -> list[tuple[str, list[ItemRow]]]:
    titles = {one.item.variant.question.id: one.item.variant.question.title for one in items}
    return [
        (title, [_item_row(one) for one in items if one.item.variant.question.id == name])
        for name, title in titles.items()
    ]


def _item_row(one: ItemMarks) -> ItemRow:
    facility, discrimination = one.facility, one.discrimination
    unmarked = sum(map(statistics.is_unmarked, one.marks))
    remarks = {
        "void": any(mark.verdict == "void" for mark in one.marks),
        f"{unmarked} not yet marked": unmarked > 0,
        "hard": facility is not None and facility < _HARD and len(one.counted) >= statistics.FEWEST,
        "discriminates poorly": discrimination is not None and discrimination < _WEAK,
    }
    ask = _html(one.item.part.ask, one.marks[0])
    if label := one.item.part.label:
        ask = _html(label, one.marks[0]) if one.item.part.box else ask + " " + _html(label, one.marks[0])
    return ItemRow(
        one.name, ask, len(one.counted), facility, discrimination, [k for k, is_so in remarks.items() if is_so]
    )


def _mistake(one: statistics.CommonMistake, items: Sequence[ItemMarks]) -> dict[str, Any]:
    is_ambiguous = sum(other.name == one.of.name for other in items) > 1
    example = next(mark for mark in one.of.marks if mark.method is one.method)
    return {
        "item": one.of.name,
        "question": one.of.item.variant.question.title if is_ambiguous else "",
        "title": method_title(one.method),
        "feedback": _html(one.method.feedback, example),
        "students": one.students,
        "share": one.students / len(one.of.marks),
    }


def _who(script: Script) -> str:
    student, code = script.student, script.paper.version or script.paper.student.id
    return as_text(f"{student.id} {student.name}".strip()) + (f" (paper {code})" if code != student.id else "")


def _key(item: Item) -> str:
    return printed(item.key.band.answer) if item.part.is_number and item.key.band else item.key.answer


def _review(scripts: Sequence[Script], name: str) -> dict[str, Any]:
    """Answers in doubt are listed one by one. Parts that everybody awaits a mark for are only counted."""
    waiting = awaiting_review(scripts)
    doubts = [(mark, script) for mark, script in waiting if not statistics.is_unmarked(mark)]
    unmarked = Counter(
        (script.paper.exam_names[mark.item.name], mark.note) for mark, script in waiting if statistics.is_unmarked(mark)
    )
    rows = [
        {
            "item": mark.item.name,
            "who": _who(script),
            "typed": as_text(mark.typed),
            "key": f"{_key(mark.item)} {mark.item.part.unit.printed}",
            "suggested": ""
            if mark.suggested is None
            else f"{marks_text(mark.suggested)} of {marks_text(mark.item.marks)}",
            "why": as_text(join(mark.for_marker, mark.earlier, mark.note) or ENGLISH.text(VERDICTS[mark.verdict]), 500),
        }
        for mark, script in doubts[:_MOST_REVIEWS]
    ]
    return {"file": name, "count": len(waiting), "unmarked": unmarked, "rows": rows, "more": len(doubts) - len(rows)}


def _resemblance(one: Resemblance) -> dict[str, Any]:
    items = {item.part: item for item in one.other.paper.items}
    answers = {mark.item.part: read_as(mark, unit=False) for mark in one.other.marks}
    rows = [
        {
            "item": mark.item.name,
            "unit": mark.item.part.unit.printed,
            "answer": read_as(mark, unit=False),
            "own_key": _key(mark.item),
            "other_answer": "" if one.version else answers.get(mark.item.part, ""),
            "other_key": _key(items[mark.item.part]),
        }
        for mark in one.matched
    ]
    odds = 10 ** math.floor(-math.log10(max(one.chance, 1 / _LONGEST_ODDS)))
    who = {"who": _who(one.script), "other": _who(one.other), "other_is_absent": not one.other.marks}
    if one.version:
        who |= {"other": f"paper {one.version}", "other_is_absent": False}
    return who | {"side": one.side, "version": one.version, "compared": one.compared, "odds": f"{odds:,}", "rows": rows}
