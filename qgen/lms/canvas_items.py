"""One task as a QTI 1.2 item, in the shapes that Canvas itself exports."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from html import escape
from typing import assert_never
from xml.etree.ElementTree import Element

from qgen.errors import QgenError
from qgen.lms import answers, task_html
from qgen.lms.elements import element
from qgen.lms.figure_files import Camera, Picture
from qgen.lms.groups import Task
from qgen.model.item import Item, marks_text
from qgen.model.widgets import FormulaBox, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, TextBox
from qgen.solver.quantity import printed, with_unit
from qgen.solver.tolerance import Band
from qgen.solver.units import raised

IMAGES = "images"
_RESPONSE = "response1"
_LONGEST_TEXT = 16_000
"""Canvas throws away a text of over 16 KiB, counted once it has made the addresses of images longer."""
_DECIMALS = 4
_COARSE = Decimal("0.002")
"""Rounding to four decimals moves the edge of a band this wide by a fortieth of its width at most."""


@dataclass(frozen=True)
class _Body:
    kind: str
    response: Element
    conditions: Sequence[Element]
    feedback: dict[str, str]
    more_responses: Sequence[Element] = ()


def power_for(bands: Iterable[Band]) -> int:
    """The power of ten to ask these answers in, given that Canvas keeps four decimals of what is typed."""
    power = 0
    for band in bands:
        while not _survives(_scaled(band, power)):
            power -= 3
    return power


def _survives(band: Band) -> bool:
    ends = (band.answer, band.low, band.high)
    return band.high - band.low >= _COARSE or all(end.scaleb(_DECIMALS) % 1 == 0 for end in ends)


def _scaled(band: Band, power: int) -> Band:
    return Band(band.answer.scaleb(-power), band.low.scaleb(-power), band.high.scaleb(-power))


def scaled_unit(item: Item, power: int) -> str:
    return f"× 10{raised(str(power))} {task_html.unit_name(item)}".strip()


def qti_item(task: Task, ident: str, power: int, camera: Camera) -> tuple[Element, Sequence[Picture]]:
    (item,) = task.items
    page = task_html.page(task, camera, f"%24IMS-CC-FILEBASE%24/{IMAGES}", lambda item: _hint(item, power))
    if len(page.html) > _LONGEST_TEXT:
        cause = f"Canvas takes {_LONGEST_TEXT:,} characters of HTML in a question, and this one has {len(page.html):,}."
        raise QgenError(f"{cause} Shorten its text, or drop a table.", task.one.question.text.place)
    body = _body(task, item, power)
    feedback = {"general_fb": task_html.solution(task), **body.feedback}
    score = element("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    node = element(
        "item",
        element("itemmetadata", metadata(question_type=body.kind, points_possible=marks_text(item.marks))),
        element("presentation", _material(f"<div>{page.html}</div>"), body.response, *body.more_responses),
        element("resprocessing", element("outcomes", score), _showing("general_fb"), *body.conditions),
        *(element("itemfeedback", element("flow_mat", _material(html)), ident=name) for name, html in feedback.items()),
        ident=ident,
        title=task.name,
    )
    return node, page.pictures


def metadata(**fields: str) -> Element:
    entries = ((element("fieldlabel", label), element("fieldentry", entry)) for label, entry in fields.items())
    return element("qtimetadata", *(element("qtimetadatafield", *entry) for entry in entries))


def _body(task: Task, item: Item, power: int) -> _Body:
    match widget := item.part.widget:
        case NumberBox():
            return _numeric(task, item, power)
        case TextBox():
            phrases = (_test("varequal", phrase) for phrase in widget.phrases(item.variant.printable))
            return _Body("short_answer_question", _text_box(), [_right(*phrases)], {})
        case PickOne():
            return _choice(answers.options(task.one, item, widget))
        case PickMany():
            return _tick_boxes(answers.option_html(item, widget), item.key.right)
        case LetteredRows():
            return _dropdowns(answers.row_options(item), item.key.right_by_row)
        case FormulaBox() | RoomToWrite():
            return _Body("essay_question", _text_box(), [_condition(element("other"))], {})
        case _:
            assert_never(widget)


def _hint(item: Item, power: int) -> str:
    if not item.part.is_number:
        return task_html.rows_html(item, lambda number: f"[row{number}]") or task_html.formula_hint(item)
    if power:
        return f"<p>The answer is ____ <strong>{scaled_unit(item, power)}</strong>. Type only the missing number.</p>"
    unit = task_html.unit_name(item)
    return f"<p>Give the answer in <strong>{unit}</strong>. Type only the number.</p>" if unit else ""


def _numeric(task: Task, item: Item, power: int) -> _Body:
    """Canvas gives full marks to every answer that an item lists, so the mistakes can only be a comment."""
    known = answers.numbers(task.one, item)
    key, *others = (_scaled(number.band, power) for number in known if number.credit == answers.FULL)
    core = answers.core(key)
    exact = element("or", _test("varequal", core.answer), element("and", *_between(core)))
    conditions = [_right(exact), *(_right(*_between(band)) for band in (key, *others) if band != core)]
    slips = "".join(
        f"<p>If you got about {escape(with_unit(printed(slip.band.answer), item.part.unit))}: {slip.feedback}</p>"
        for slip in known
        if slip.credit < answers.FULL and slip.feedback
    )
    feedback = {"general_incorrect_fb": slips} if slips else {}
    return _Body("numerical_question", _text_box(fibtype="Decimal"), [*conditions, *map(_showing, feedback)], feedback)


def _choice(offered: Sequence[answers.Option]) -> _Body:
    options = {str(1001 + index): option for index, option in enumerate(offered)}
    labels = (element("response_label", _material(option.html), ident=name) for name, option in options.items())
    response = element("response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality="Single")
    feedback = {name: option.feedback for name, option in options.items() if option.feedback}
    conditions = [_showing(f"{name}_fb", _test("varequal", name)) for name in feedback]
    conditions += [_right(_test("varequal", name)) for name, one in options.items() if one.credit == answers.FULL]
    return _Body("multiple_choice_question", response, conditions, {f"{k}_fb": html for k, html in feedback.items()})


def _tick_boxes(offered: Sequence[str], right: Sequence[int]) -> _Body:
    options = {str(1001 + index): html for index, html in enumerate(offered)}
    labels = (element("response_label", _material(html), ident=name) for name, html in options.items())
    response = element("response_lid", element("render_choice", *labels), ident=_RESPONSE, rcardinality="Multiple")
    ticks = (_test("varequal", name) for name in options)
    tests = (tick if position in right else element("not", tick) for position, tick in enumerate(ticks))
    return _Body("multiple_answers_question", response, [_right(element("and", *tests))], {})


def _dropdowns(offered: Sequence[str], right_by_row: Sequence[int | None]) -> _Body:
    responses, conditions = [], []
    for number, right in enumerate(right_by_row, 1):
        assert right is not None
        name = f"response_row{number}"
        idents = [str(1000 * number + index + 1) for index in range(len(offered))]
        labels = (
            element("response_label", _material(option, "plain"), ident=ident)
            for option, ident in zip(offered, idents, strict=True)
        )
        responses.append(
            element("response_lid", _material(f"row{number}", "plain"), element("render_choice", *labels), ident=name)
        )
        share = element("setvar", f"{100 / len(right_by_row):.2f}", action="Add", varname="SCORE")
        conditions.append(_condition(element("varequal", idents[right], respident=name), then=[share], go_on=True))
    return _Body("multiple_dropdowns_question", responses[0], conditions, {}, responses[1:])


def _material(text: str, kind: str = "html") -> Element:
    return element("material", element("mattext", text, texttype=f"text/{kind}"))


def _text_box(**kind: str) -> Element:
    box = element("render_fib", element("response_label", ident="answer1"), **kind)
    return element("response_str", box, ident=_RESPONSE, rcardinality="Single")


def _test(tag: str, value: Decimal | str) -> Element:
    return element(tag, value if isinstance(value, str) else f"{value:f}", respident=_RESPONSE)


def _between(band: Band) -> tuple[Element, Element]:
    return _test("vargte", band.low), _test("varlte", band.high)


def _condition(*tests: Element, then: Sequence[Element] = (), go_on: bool = False) -> Element:
    node = element("respcondition", element("conditionvar", *tests), *then)
    node.set("continue", "Yes" if go_on else "No")
    return node


def _right(*tests: Element) -> Element:
    return _condition(*tests, then=[element("setvar", "100", action="Set", varname="SCORE")])


def _showing(feedback: str, test: Element | None = None) -> Element:
    shown = element("displayfeedback", feedbacktype="Response", linkrefid=feedback)
    return _condition(element("other") if test is None else test, then=[shown], go_on=True)
