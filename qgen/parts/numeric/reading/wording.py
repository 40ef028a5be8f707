"""The words that students put around an answer, and answers that are not just an amount, such as a ratio."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from qgen.errors import QgenError
from qgen.parts.characters import Unreadable
from qgen.parts.numeric.reading.unit_spellings import meanings
from qgen.solver.evaluation import evaluator
from qgen.solver.functions import BUILT_IN
from qgen.solver.syntax import parse
from qgen.solver.units import Unit

_BEFORE = re.compile(
    r"(?:(?:\(?[a-z]\)|(?:answer|ans|approximately|approx|about|around|roughly|nearly|fos|fs|ocr)(?![a-z])\.?"
    r"|[~≈=:∴]) ?)+",
    re.I,
)
_AFTER = re.compile(
    r"(?: ?[.,;]| ?/[-=]| ?\((?:answer|ans|approx|approximately|safe|unsafe|ok)\.?\)"
    r"| (?:answer|ans|approx|approximately|only))$",
    re.I,
)
_WRAPPED = re.compile(r'"([^"]+)"|\'([^\']+)\'|\$([^$]+)\$|\(([^()]+)\)|\[([^\[\]]+)\]')
_EQUALS = re.compile(r" ?(?:=>|[=≈]|:(?!\d)|(?<!\d):| is ) ?")
_RESTATED = re.compile(r"(.*\d.*?) \(([-≈~]? ?\.?\d[^()]*)\)")
_DOUBT = re.compile(r"[<>≤≥≠!?;±]|\b(?:or|not|no|nor|never|either|than|if)\b", re.I)
_DASH_OR_MINUS = re.compile(r":-|\bans(?:wer)?\.?(?:-| - )", re.I)
_OWN_NUMBER = re.compile(r"(?<![\w'({^,])\d|^\W*\d")
_WORKING = re.compile(r"[^,]*[\w)] ?[-+*/×·^(x] ?[\d(].*|[^,]*[\d)] ?[-+*×·] ?[^\W\d].*")
_LABEL_UNIT = re.compile(r".+?(?:[(\[](?:in )?([^()\[\]]+)[)\]]| in (\S+))")
_NUMBER = r"\d+(?:\.\d+)?"
_RATIO = re.compile(rf"({_NUMBER})(?::| in | to (?=1(?![\d.])))({_NUMBER})(?: ratio| slope)?")
_SPACED_RATIO = re.compile(rf"(?<![\w.])({_NUMBER})(?: ?[HV] ?: ?| : )({_NUMBER})(?: ?[HV])?$")
_ARC = re.compile(
    rf"(-?\d+) ?(?:°|deg(?:ree)?s?\.?|d),? ?(?:and )?({_NUMBER}) ?(?:(?:'|min(?:ute)?s?\.?|m),? ?(?:and )?"
    rf"(?:({_NUMBER}) ?(?:\"|''|sec(?:ond)?s?|s)?)?)?",
    re.I,
)
_COUNTING = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
# Straight after a number, a remark must open in one of these ways. Another word may be a unit that qgen does not know.
_REMARK = re.compile(
    r"(?:(?:above|below|under|beneath|from|at|on|along|behind|after|before|for|with|using|since|because|so|hence|"
    r"therefore|which|assuming|measured|acting|inside|within|into|towards?|against|when) \S|(?:of|in|to|by) [a-z]{3}|"
    r"over the |as (?!a )[a-z]|(?:no units?|unitless|dimensionless|deep|high|thick|wide|long|tall|total|overall|"
    r"required|needed|exact|exactly|rounded|approx|approximately|roughly|each|apart|away|depth|height|settlement|"
    r"safe|unsafe|stable|unstable|ok|adequate|ratio|final|say|bgl)\b)",
    re.I,
)
_POWER_OF_UNIT = re.compile(r"(?<![\d.])[A-Za-z]\^?-?\d$")
_PRECISION = re.compile(
    r"(?<=[ (])(?:(?:rounded )?to )?\d ?(?:s\.? ?f|d\.? ?p|sig\w*\.? ?fig\w*|decimal places?)\b\.?", re.I
)
# These hedge the answer, or may change its sign or its size.
_CHANGES_IT = re.compile(
    r"[\d?<>≤≥±/%^=]|\b(?:or|not|nor|never|either|than|if|but|maybe|perhaps|guess|least|most|minus|plus|negative|"
    r"tension|tensile|compressi\w+|up(?:wards?)?|down(?:wards?)?|left|right|\w*clockwise|heave|suction|zero|loss|"
    r"decrease|per|times|half|twice|hundreds?|thousands?|millions?|billions?|lakhs?|crores?|percent\w*|"
    r"dozens?|\w+ths|thirds?|quarters?|squared?|cubed?|wrong|unsure|probably|"
    r"\w*met(?:re|er)s?|inch\w*|feet|degrees?|radians?|tons?|tonnes?|pounds?|kips?|\w*grams?|\w*newtons?|\w*pascals?|"
    r"seconds?|minutes?|hours?|days?|weeks?|months?|years?)\b",
    re.I,
)
_NAME = r"(?:pi|sqrt|ln|exp)(?![a-z])"
_CONSTANT = re.compile(rf"(?P<constant>(?:{_NAME}|[-+*/^(). \d])*(?:pi(?![a-z])|[\d)]))(?P<unit> ?[^\d(].*)?", re.I)
# 1/2pi may be either of two numbers. A decimal inside, or a power of a number, is working that was never finished.
_IN_DOUBT = re.compile(r"/ ?(?:[\d.]+|pi|\w*\([^()]*\)) ?[a-z(]|[^-\d][-\d]*\.\d|[\d)] ?\^|\d \d")


@dataclass(frozen=True)
class Wording:
    answer: str
    earlier: tuple[str, ...]
    """What the answer is said to equal, leaving out labels."""
    label_unit: str
    """What may be a unit in the label, as in `S (cm) = 4.52`."""


def bare(text: str) -> str:
    """Without `about`, `Ans.`, quotation marks, a closing full stop and the like."""
    while True:
        shorter = _AFTER.sub("", text)
        if wrapped := _WRAPPED.fullmatch(shorter):
            shorter = wrapped[wrapped.lastindex or 0]
        elif before := _BEFORE.match(shorter):
            shorter = shorter[before.end() :]
        shorter = shorter.removeprefix("'").strip()
        if shorter == text:
            return text
        text = shorter


def split_wording(text: str) -> Wording:
    """Finds the answer in tidied text: it is what follows the last equals sign."""
    text = text.replace(":- ", ": ")
    if _DASH_OR_MINUS.search(text):
        raise Unreadable("The dash before the number may or may not be a minus sign.")
    *sides, answer = map(bare, _EQUALS.split(bare(text)))
    if any(_DOUBT.search(side) for side in sides):
        raise Unreadable("It does not give one definite answer.")
    labels = [side for side in sides if not _OWN_NUMBER.search(side)]
    earlier = [side for side in sides if side not in labels]
    if restated := _RESTATED.fullmatch(answer):
        answer = restated[1]
        earlier.append(bare(restated[2]))
    found = _LABEL_UNIT.fullmatch(labels[-1]) if labels else None
    return Wording("0" if answer.lower() == "zero" else answer, tuple(earlier), (found[1] or found[2]) if found else "")


def is_working(text: str) -> bool:
    """Whether it looks like a calculation, such as `0.3*150/(1+0.9)`, and not the end of another statement."""
    return _WORKING.fullmatch(text) is not None and not re.search(r"[\w)] [^\W\dx]\w*$", text)


def simplified(text: str) -> str:
    """Without what would be taken for a label or a second number: `2:1` for `2H : 1V`, and `rounded` for `3 s.f.`."""
    return _PRECISION.sub("rounded", _SPACED_RATIO.sub(r"\1:\2", text))


def rewordings(text: str, unit: Unit) -> Iterator[tuple[str, str]]:
    """The amounts that the text may give, each with why a person should look if it turns out wrong.

    `2.42 m above base` gives `2.42 m`, and `2:1` gives `2/1`.
    """
    if unit.is_angle and (arc := _ARC.fullmatch(text)):
        yield f"{arc[1]}°{arc[2]}'" + (f'{arc[3]}"' if arc[3] else ""), ""
    if not unit.text and (ratio := _RATIO.fullmatch(text)):
        yield f"{ratio[1]}/{ratio[2]}", "A ratio may be meant the other way round."
    if constant := exact_constant(text, unit):
        yield constant, ""
    first, _, rest = text.partition(" ")
    if first.lower() in ("say", "say,"):
        yield rest, ""
    if first.lower() in ("minus", "negative") and rest[:1].isdigit():
        yield f"-{rest}", ""
    if first.lower() in _COUNTING:
        yield f"{_COUNTING.index(first.lower()) + 1} {rest}".strip(), ""
    for gap in re.finditer(r"[,;]? [(\[]|\(|[,;]? (?:- )?", text):
        remark = text[gap.end() :].rstrip(")]")
        amount = text[: gap.start()]
        if _is_remark(
            remark, may_be_unit=bool(unit.text) and amount[-1:].isdigit() and not _POWER_OF_UNIT.search(amount)
        ):
            yield amount, f"It comes with a remark, '{remark}', which may matter."


def _is_remark(text: str, may_be_unit: bool) -> bool:
    """`may_be_unit` is for text that stands where the unit would."""
    text = re.sub(r"(?i)\b(rounded) (?:up|down)\b", r"\1", text)
    if _CHANGES_IT.search(text):
        return False
    if text == "-" or _REMARK.match(text):
        return True
    word = re.match(r"[A-Za-z]{4,}", text)
    return not may_be_unit and word is not None and not any(meanings(word[0]))


def exact_constant(text: str, unit: Unit) -> str | None:
    """The text with its constant as a decimal: `1.414… m` for `sqrt(2) m`. An angle in terms of pi is in radians."""
    text = re.sub(r"\\?frac\{((?:[^{}]|\{[^{}]*\})*)\}\{((?:[^{}]|\{[^{}]*\})*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"\\(?=pi|sqrt|ln|exp)", "", text).replace("π", "pi").replace("√", "sqrt")
    found = _CONSTANT.fullmatch(text.translate(str.maketrans("{}×·", "()**")))
    if found is None or not re.search(_NAME, constant := found["constant"].lower()):
        return None
    constant = re.sub(r"(sqrt|ln) ?(\d+|pi)(?![\d.])", r"\1(\2)", constant)
    if _IN_DOUBT.search(constant):
        return None
    try:
        tree = parse(re.sub(r"(\d|\)|pi) ?(?=[a-z(])", r"\1*", constant))
        if tree.names - {"pi"} or any(node.op == "call" and node.text not in BUILT_IN for node in tree.walk()):
            return None
        value = evaluator(tree, BUILT_IN)({})
    except QgenError:
        return None
    typed_unit = found["unit"] or ("rad" if unit.is_angle and "pi" in tree.names else "")
    return f"{value:.14e} {typed_unit.strip()}".strip()
