"""What a student sees of a task, as HTML that needs no stylesheet."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from html import escape
from string import ascii_uppercase
from typing import assert_never

from qgen.algebra.trees import shape_of
from qgen.authoring.text import Text
from qgen.exam.scaling import scaled
from qgen.lms.figure_files import Camera, Picture
from qgen.lms.groups import Task
from qgen.model.item import Item, marks_text
from qgen.model.variant import Variant
from qgen.model.widgets import FormulaBox, LetteredRows, NumberBox, PickMany, PickOne, RoomToWrite, TextBox
from qgen.parts.answer_type import answer_type_of
from qgen.render.html.markdown import mathjax_html
from qgen.render.html.reference_tables import TABLES
from qgen.render.html.views import rule_of
from qgen.render.maths.solution_text import accepted_text, printed_key
from qgen.render.phrases import ENGLISH
from qgen.solver.quantity import printed, with_unit

_TABLE = '<table border="1" cellpadding="4" style="border-collapse:collapse;text-align:center;margin-bottom:1em">'
_PLACES = ("", "second ", "third ", "fourth ", "fifth ")


@dataclass(frozen=True)
class Page:
    html: str
    pictures: tuple[Picture, ...]


def markup(marked: str, *, inline: bool = True) -> str:
    html = mathjax_html(marked, inline=inline).replace("<table>", _TABLE)
    return html.replace(' class="display"', ' style="display:block;text-align:center"')


def text_markup(text: Text, variant: Variant, *, inline: bool = True) -> str:
    return markup(text.marked(variant.printable), inline=inline)


def page(task: Task, camera: Camera, folder: str, blank: Callable[[Item], str]) -> Page:
    """`folder` is how the system addresses its images, and `blank` is what follows each part that is asked.

    The parts before the last one asked are all shown, because a later part may lean on their words.
    """
    question, variant = task.one.question, task.one.variant
    pictures = tuple(camera.picture(figure, variant) for figure in variant.figures)
    pieces = [text_markup(question.text, variant, inline=False)]
    for figure, picture in zip(variant.figures, pictures, strict=True):
        pieces.append(_figure(picture, folder, text_markup(figure.caption, variant)))
    shown = task.one.items[: question.parts.index(task.parts[-1]) + 1]
    if len(shown) > len(task.parts):
        letters = ", ".join(f"({part.letter})" for part in task.parts)
        pieces.append(f"<p><strong>Answer only {letters} here, with the data given here.</strong></p>")
    for item in shown:
        if item.part.grid:
            pieces.append(_box(item, task, blank))
            continue
        if item.part not in task.parts:
            pieces.append(_background(item, task))
            continue
        own = [camera.picture(one.figure, variant) if one.figure else None for one in item.choices]
        pictures += tuple(filter(None, own))
        pieces.append(_asked(item, _lettered(item, own, folder) + blank(item)))
    pieces += map(_reference_table, question.tables)
    return Page("\n".join(pieces), pictures)


def marks_phrase(marks: str) -> str:
    return "1 mark" if marks == "1" else f"{marks} marks"


def unit_name(item: Item) -> str:
    """The unit of a numeric part, as HTML. It is empty for a plain number."""
    return escape("degrees" if item.part.unit.printed == "°" else item.part.unit.printed)


def formula_hint(item: Item) -> str:
    if not isinstance(box := item.part.widget, FormulaBox):
        return ""
    names = ", ".join(f"<code>{escape(name)}</code>" for name, _, _ in box.variables)
    if (shape := shape_of(box.formula.tree)) == "expression":
        return f"<p>Give one expression. Its symbols may be written as {names}.</p>" if names else ""
    return f"<p>{ENGLISH.text(shape if names else 'list_of_values', symbols=names)}</p>"


def _figure(picture: Picture, folder: str, caption: str) -> str:
    width = f' width="{picture.width}"' if picture.width else ""
    image = f'<img src="{folder}/{picture.name}" alt="Figure"{width} style="max-width:100%;height:auto">'
    return f"<p>{image}{'<br>' * bool(caption)}{caption}</p>"


def _lettered(item: Item, pictures: Sequence[Picture | None], folder: str) -> str:
    """The options that no list to choose from can hold. That list then has only their letters."""
    if not (isinstance(item.part.widget, LetteredRows) or item.part.figures):
        return ""
    return "".join(
        f"<div><strong>{letter}.</strong> {markup(text)}{_figure(picture, folder, '') if picture else ''}</div>"
        for letter, text, picture in zip(ascii_uppercase, item.options, pictures, strict=False)
    )


def rows_html(item: Item, blank: Callable[[int], str]) -> str:
    """Each statement, thing to match or place in the order, with the blank for that row's number."""
    texts = [markup(row) for row in item.rows] or [""] * len(item.key.right_by_row)
    return "".join(f"<p><strong>{number}.</strong> {text} {blank(number)}</p>" for number, text in enumerate(texts, 1))


def _asked(item: Item, blank: str) -> str:
    ask, marks = text_markup(item.part.ask, item.variant), marks_phrase(marks_text(item.marks))
    if item.part.significant_figures:
        ask += f" {ENGLISH.text('keep_figures', count=item.part.significant_figures)}"
    if isinstance(item.part.widget, PickMany):
        ask += f" {ENGLISH.text('choose_all')}"
    if "some_do_not_belong" in rule_of(item.part.widget):
        ask += f" {ENGLISH.text('some_do_not_belong')}"
    return f'<div style="margin:1em 0 0.4em"><strong>({item.part.letter})</strong> {ask} [{marks}]</div>{blank}'


def _box(item: Item, task: Task, blank: Callable[[Item], str]) -> str:
    """One of several numbers, after the part's words if it is the first. It is left out unless asked or told."""
    part, boxes = item.part, task.one.boxes_beside(item)
    asked = [box for box in boxes if box.part in task.parts]
    html = ""
    if not part.box:
        marks = sum((box.marks for box in asked), Decimal(0))
        whole = replace(item, marks=marks, part=replace(part, letter=part.whole_letter))
        html = _asked(whole, "") if asked else f"<div>({part.whole_letter}) {text_markup(part.ask, item.variant)}</div>"
    name = f"({part.letter}) {text_markup(part.label, item.variant) if part.label else _rank(item, boxes)}"
    if part in task.parts:
        return f"{html}<div>{name}</div>{blank(item)}"
    return f"{html}<div><em>{name}: <strong>{_key(item)}</strong></em></div>" if part in task.told else html


def _rank(item: Item, boxes: Sequence[Item]) -> str:
    """A quiz cannot take numbers in any order, so each blank says which of them it wants."""
    rising = sorted(boxes, key=lambda box: box.key.band.answer if box.key.band else 0)
    place = [box.name for box in rising].index(item.name)
    return "The greatest" if place == len(boxes) - 1 else f"The {_PLACES[place]}least"


def _background(item: Item, task: Task) -> str:
    remark = "Not asked here."
    if item.part in task.told:
        remark = f"For this data the result is <strong>{_key(item)}</strong>."
    ask = text_markup(item.part.ask, item.variant)
    return f'<div style="margin:0.4em 0;color:#555">({item.part.letter}) {ask} <em>{remark}</em></div>'


@cache
def _reference_table(name: str) -> str:
    table = TABLES[name]()
    head = "".join(f"<th>{escape(cell)}</th>" for cell in table.header)
    rows = "".join(
        f"<tr><th>{escape(first)}</th>{''.join(f'<td>{escape(cell)}</td>' for cell in rest)}</tr>"
        for first, *rest in table.rows
    )
    return (
        f"<p><strong>{escape(table.title)}</strong><br>{markup(table.note)}</p>"
        f'<div style="overflow-x:auto;font-size:80%">{_TABLE}<tr>{head}</tr>{rows}</table></div>'
    )


def solution(task: Task) -> str:
    """The key of each part that is asked, with its accepted range, rubric and explanation."""
    return "\n".join(piece for item in task.items for piece in _solution(item) if piece)


def _solution(item: Item) -> Iterator[str]:
    part, band = item.part, item.key.band
    accepted = ""
    if part.is_number and band:
        accepted = f" (accepted: {printed(band.low)} to {escape(with_unit(printed(band.high), part.unit))})"
    yield f"<p><strong>({part.letter})</strong> {_key(item)}{accepted}</p>"
    if part.rubric:
        shares = scaled([point.marks for point in part.rubric], item.marks)
        points = zip((text_markup(point.text, item.variant) for point in part.rubric), shares, strict=True)
        yield f"<ul>{''.join(f'<li>{text} [{marks_text(share)}]</li>' for text, share in points)}</ul>"
    for verdict in (verdict for verdict in answer_type_of(part).verdicts(item) if verdict.feedback):
        text, feedback = (text_markup(one, item.variant) for one in (verdict.text, verdict.feedback) if one)
        yield f"<p><em>{text or verdict.label}</em> {feedback}</p>"
    if not part.box:
        yield text_markup(part.solution, item.variant, inline=False)


def _key(item: Item) -> str:
    match widget := item.part.widget:
        case NumberBox():
            return escape(printed_key(item))
        case TextBox():
            return escape(" / ".join(widget.phrases(item.variant.printable)))
        case FormulaBox():
            remark = f" (accept {accepted})" if (accepted := accepted_text(item)) else ", or any equal expression"
            return f"<code>{escape(item.key.answer)}</code>{remark}"
        case PickOne() if item.key.options:
            return escape(printed_key(item))
        case PickOne() | PickMany():
            return (
                item.key.answer if item.part.figures else "; ".join(markup(item.options[at]) for at in item.key.right)
            )
        case LetteredRows():
            return item.key.answer
        case RoomToWrite():
            return "Marks are given for:"
        case _:
            assert_never(widget)
