"""Stress-tests questions over many draws."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from pathlib import Path

from qgen.api import Progress, StrPath, quiet
from qgen.arithmetic import in_standard_context
from qgen.checks import faults
from qgen.checks.class_papers import by_question
from qgen.checks.faults import LIKE_THE_KEY
from qgen.checks.fixed_answers import fixed_answers
from qgen.checks.giveaways import FixedChoice, fixed_choices, longest_options, rules_of_thumb, usual_words
from qgen.checks.hand_working import unaccepted_working
from qgen.checks.mistake_credit import Credit, credits_of, mistakes_in_wide_bands, unequal_credits
from qgen.checks.page import printing_faults
from qgen.checks.uneven_draws import changes_of_sign, unequal_work, wasteful_conditions
from qgen.checks.wording import wording_faults
from qgen.errors import Place, QgenError
from qgen.exam.exam_file import is_exam_file, read_exam
from qgen.exam.loading import faults_in_file, load_question, load_source
from qgen.model.item import SetQuestion
from qgen.model.part import Part
from qgen.model.question import Question, Source
from qgen.model.variant import Variant
from qgen.questions.bank import bank_files
from qgen.questions.drawing import NoDraw, Rejection, draw
from qgen.render.html.marker_views import guide_view
from qgen.render.html.templates import Templates
from qgen.render.pdf.engines import printing_with
from qgen.render.pdf.press import can_print
from qgen.solver.draw import Dice
from qgen.solver.quantity import typed
from qgen.workers import shared_out

LEAST_ACCEPTED = 0.02
"""With fewer draws than this share accepted, some student of a large class might get no paper."""
_TYPESET_DRAWS = 5
_ENOUGH_TO_SEE_PATTERNS = 50


@dataclass(frozen=True)
class Checked:
    question: str
    draws: int
    variants: int
    """How many of the draws differ."""
    answers: dict[str, str]
    """For each part's letter, the range of its answers in words."""
    failures: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return not self.failures


@dataclass(frozen=True)
class _CheckedAlone:
    """One question's result, and what is still to be compared with the other questions."""

    result: Checked
    credits: tuple[Credit, ...] = ()
    choices: tuple[FixedChoice, ...] = ()


@in_standard_context
def check(*questions: StrPath, draws: int = 100, jobs: int = 1, progress: Progress = quiet) -> list[Checked]:
    """Check these bank ids or paths or, with none, the whole bank. An exam file gives its questions as it sets them."""
    if draws < 1:
        raise QgenError("--draws must be at least 1.")
    references = [one for question in questions or bank_files() for one in _to_check(str(question))]
    results = []
    with printing_with("auto"):
        for result in shared_out(partial(_checker, draws), references, min(jobs, len(references) // 2)):
            results.append(result)
            progress("Checking", len(results), len(references))
    return _compared(results)


def _to_check(reference: str) -> Sequence[str | Source]:
    if is_exam_file(reference):
        return [question.source for question in read_exam(Path(reference)).questions.values()]
    return [reference]


def _compared(questions: Sequence[_CheckedAlone]) -> list[Checked]:
    """The results, with the warnings that only a set of questions can show."""
    found = [
        *unequal_credits([credit for question in questions for credit in question.credits]),
        *longest_options([choice for question in questions for choice in question.choices]),
    ]
    results = []
    for result in (question.result for question in questions):
        more = [str(fault) for question_id, fault in found if question_id == result.question]
        results.append(replace(result, warnings=(*result.warnings, *more)))
    return results


def _checker(draws: int) -> Callable[[str | Source], _CheckedAlone]:
    return partial(_check, draws=draws)


class _Findings:
    """The first fault of each kind at each place, with the seed that showed it and how many draws did."""

    def __init__(self) -> None:
        self.first: dict[tuple[str, Place | None], tuple[QgenError, str]] = {}
        self.counts: Counter[tuple[str, Place | None]] = Counter()

    def add(self, seed: str, found: Iterable[tuple[str, QgenError]]) -> None:
        for key, fault in {(label, fault.place): fault for label, fault in found}.items():
            self.first.setdefault(key, (fault, seed))
            self.counts[key] += 1

    @property
    def has_error(self) -> bool:
        return any(label == "error" for label, _ in self.first)

    def messages(self) -> list[str]:
        return [
            f"{fault} (seed {seed}{f', and {more} more' if (more := self.counts[key] - 1) else ''})"
            for key, (fault, seed) in self.first.items()
        ]


def _check(reference: str | Source, draws: int) -> _CheckedAlone:
    if isinstance(reference, Source):
        return _check_draws(load_source(reference), draws)
    try:
        question = load_question(reference)
    except QgenError as error:
        return _CheckedAlone(Checked(reference, 0, 0, {}, _load_failures(reference, error), ()))
    return _check_draws(question, draws)


def _check_draws(question: Question, draws: int) -> _CheckedAlone:
    failures, warnings = _Findings(), _Findings()
    failures.add("1", ((fault.cause, fault) for own in question.as_set for fault in faults.hidden_values(own)))
    rejections: Counter[Rejection] = Counter()
    by_seed: dict[str, Variant] = {}
    for seed in map(str, range(1, draws + 1)):
        try:
            variant = by_seed[seed] = draw(question, Dice(seed, "", question.id), rejections)
            failures.add(seed, faults.unfair_marks(variant))
            warnings.add(seed, faults.blemishes(variant))
            warnings.add(seed, [*unaccepted_working(variant), *mistakes_in_wide_bands(variant)])
            if sum(other.question is variant.question for other in by_seed.values()) <= _TYPESET_DRAWS:
                guide_view(seed, SetQuestion.alone(variant))
        except QgenError as error:
            failures.add(seed, [("error", error)])
            if not by_seed and (isinstance(error, NoDraw) or int(seed) >= min(draws, 3)):
                break
    variants = list(by_seed.values())
    _excuse_rare_likenesses(failures, warnings, variants)
    if len(variants) < LEAST_ACCEPTED * (len(variants) + rejections.total()):
        worst = rejections.most_common(1)[0][0]
        rate = f"only 1 draw in {rejections.total() // len(variants) + 1} can be used"
        cause = f"{rate}, most often because {worst.reason}. Narrow the ranges, so that 1 in 50 or more can."
        failures.add("1", [("rare", QgenError(cause, worst.place))])
    examples = [str(fault) for example in question.examples for fault in faults.broken_example(question, example)]
    distinct = len(
        {
            (*(repr(variant.values[name]) for name in sorted(variant.question.shown)), *variant.keys)
            for variant in variants
        }
    )
    pages = [] if failures.has_error else by_question(variants)
    lost = dict.fromkeys(str(fault) for alike in pages for fault in _page_faults(alike))
    found = (*examples, *failures.messages(), *lost)
    patterns = list(_patterns(question, by_seed))
    if len(variants) >= _ENOUGH_TO_SEE_PATTERNS and not found:
        patterns += wasteful_conditions(question, rejections, len(variants))
    warned = (*warnings.messages(), *dict.fromkeys(map(str, patterns)))
    result = Checked(question.id, len(variants), distinct, _ranges(question, variants), found, warned)
    credits = dict.fromkeys(credit for own in question.as_set for credit in credits_of(own))
    choices = dict.fromkeys(choice for own in question.as_set for choice in fixed_choices(own))
    return _CheckedAlone(result, tuple(credits), tuple(choices))


def _load_failures(reference: str, first: QgenError) -> tuple[str, ...]:
    try:
        found = [str(fault) for fault in faults_in_file(reference)]
    except QgenError:
        found = []
    return tuple(found if str(first) in found else [str(first), *found])


def _excuse_rare_likenesses(failures: _Findings, warnings: _Findings, variants: Sequence[Variant]) -> None:
    """A mistake that gives the key fails only if it always does so. It is warned of if it usually does."""
    tries: Counter[Place | None] = Counter(
        method.place
        for variant in variants
        for part in variant.question.parts
        for method in part.methods
        if not part.box and method.applies(variant.values)
    )
    for key in [key for key in failures.first if key[0] == LIKE_THE_KEY]:
        count, tried = failures.counts[key], tries[key[1]]
        if count < tried:
            first = failures.first.pop(key)
            if count > tried / 2:
                warnings.first[key], warnings.counts[key] = first, count


def _patterns(question: Question, by_seed: Mapping[str, Variant]) -> Iterator[QgenError]:
    """What is unfair in the draws taken together."""
    variants = list(by_seed.values())
    if variants:
        yield from unequal_work({f"seed {seed}": variant for seed, variant in by_seed.items()})
    if len(variants) >= _ENOUGH_TO_SEE_PATTERNS:
        drawn = {part for variant in variants for part in variant.question.parts}
        for part in (part for own in question.as_set for part in own.parts if part not in drawn):
            yield QgenError(f"none of {len(variants)} draws has this case. Look at its 'when'.", part.place)
    for alike in by_question(variants):
        yield from changes_of_sign({seed: one for seed, one in by_seed.items() if one in alike})
        if len(alike) >= _ENOUGH_TO_SEE_PATTERNS:
            yield from fixed_answers(alike)
            yield from rules_of_thumb(alike)
            yield from usual_words(alike)


def _page_faults(variants: Sequence[Variant]) -> list[QgenError]:
    """Where no PDF can be made, only the wording is checked."""
    try:
        return wording_faults(variants) or (list(printing_faults(variants, Templates())) if can_print() else [])
    except QgenError as error:
        return [error]


def _ranges(question: Question, variants: Sequence[Variant]) -> dict[str, str]:
    ranges = {}
    for index, part in enumerate(question.parts):
        cases = dict.fromkeys(own.parts[index] for own in question.as_set)
        drawn = {case: [variant for variant in variants if case in variant.question.parts] for case in cases}
        ranges[part.letter] = "; ".join(_range(case, index, own) for case, own in drawn.items())
    return ranges


def _range(part: Part, index: int, variants: Sequence[Variant]) -> str:
    bands = [band for variant in variants if (band := variant.keys[index].band)]
    if part.answer and bands:
        answers = [band.answer for band in bands]
        widths = [(band.high - band.low) / 2 / abs(band.answer) for band in bands if band.answer] or [Decimal(0)]
        span = f"{typed(min(answers))} to {typed(max(answers))} {part.answer.unit.text}".strip()
        least, most = (f"±{width:.{(part.significant_figures or 3) - 2}%}" for width in (min(widths), max(widths)))
        return f"{part.answer.name}: {span}, band {least} to {most}"
    if part.answer and variants and not variants[0].question.kinds[part.answer.name].is_list:
        words = Counter(variant.values[part.answer.name] for variant in variants).most_common()
        return f"{part.answer.name}: " + ", ".join(f"{word} ({times})" for word, times in words)
    return part.answer_type.name
