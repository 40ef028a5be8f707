"""Sends a weighed number to a person if it may mean something else, or may only follow from an earlier error."""

from collections.abc import Sequence

from qgen.marking.follow_through import Trace
from qgen.marking.mark import Mark
from qgen.model.widgets import FormulaBox
from qgen.parts.numeric.slips.chance import closeness
from qgen.parts.numeric.trace import NumberTrace
from qgen.solver.quantity import printed, to_figures, with_unit

COULD_BE_CHANCE = "But that match could be chance."


def may_only_follow(letter: str) -> str:
    return f"It may only follow from your answer to ({letter})."


def with_last_doubts(marks: Sequence[Mark], traces: Sequence[Trace]) -> list[Mark]:
    """Each mark keeps what it has earned, and gets one doubt at most."""
    weighed = list(zip(marks, traces, strict=True))
    found = []
    for position, (mark, trace) in enumerate(weighed):
        why = ""
        if isinstance(trace, NumberTrace) and not mark.needs_review:
            why = _read_to_fit(mark, trace) or _may_follow(mark, trace, weighed[:position])
            why = why or _follows_loosely(mark, trace)
        found.append(mark.offered_for_review(why) if why else mark)
    return found


def _read_to_fit(mark: Mark, trace: NumberTrace) -> str:
    """`1,250` is 1250 from a student who writes decimal points. If only 1.25 earns marks, a person says which it is."""
    if not trace.rules.keeps_answers_apart or not mark.marks or mark.value == trace.likeliest:
        return ""
    likeliest = with_unit(printed(to_figures(trace.likeliest, 4)), mark.item.part.unit).replace("\u00a0", " ")
    return f"But it more likely means {likeliest}."


def _follows_loosely(mark: Mark, trace: NumberTrace) -> str:
    """Some mixture of a student's own answers and the right ones comes near many a number that another method gave."""
    if not trace.rules.doubts_repeats or mark.verdict != "follow-through" or not trace.leads_to or not trace.workings:
        return ""
    own = trace.workings[0]
    if closeness(trace.written, own.result, own.spread):
        return ""
    made_earlier = {other.mark.method.name for other in trace.earlier if other.mark.method}
    is_named = mark.method or any(method.name in made_earlier for method in trace.item.methods)
    return "" if trace.is_exact and (is_named or not trace.is_round) else COULD_BE_CHANCE


def _may_follow(mark: Mark, trace: NumberTrace, before: Sequence[tuple[Mark, Trace]]) -> str:
    """A student may carry an error by a route that qgen does not know, and land on a named mistake or on nothing."""
    if not (trace.rules.doubts_repeats and trace.rules.follow_through) or not _is_charged(mark):
        return ""
    for earlier_mark, earlier in reversed(before):
        if not _is_charged(earlier_mark) or earlier.item.part.is_beside(trace.item.part):
            continue
        if _may_use_formula(trace, earlier) or (mark.method and _may_explain_mistake(trace, earlier_mark, earlier)):
            return may_only_follow(earlier.letter)
    return ""


def _is_charged(mark: Mark) -> bool:
    return mark.verdict in ("mistake", "slip", "wrong")


def _may_use_formula(trace: NumberTrace, earlier: Trace) -> bool:
    """Whether the earlier answer is a formula that was not carried, just before this one or in its quantities."""
    box = earlier.item.part.widget
    if not isinstance(box, FormulaBox) or not trace.from_the_data:
        return False
    graph = trace.from_the_data.graph
    is_carried = any(carry.method or carry.value is not None for carry in earlier.carries)
    is_related = earlier is trace.earlier[-1] or not {*graph.inputs, *graph.steps}.isdisjoint(box.symbols)
    return is_related and not is_carried


def _may_explain_mistake(trace: NumberTrace, earlier_mark: Mark, earlier: Trace) -> bool:
    part, method = earlier.item.part, trace.mark.method
    if part.answer is None or method is None:
        return False
    if not part.is_number:  # a soil that has just been put in the wrong group may get that group's formula
        return earlier is trace.earlier[-1] and earlier_mark.verdict == "wrong"
    is_unexplained = earlier_mark.verdict == "wrong" or earlier_mark.needs_review
    return is_unexplained and any(other.name == method.name for other in part.methods)
