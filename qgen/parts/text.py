"""A part that is answered with a word or a short phrase, from among those that the author accepts."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import Annotated

from pydantic import Field

from qgen.authoring.forms import Scalar
from qgen.authoring.part_form import PartForm
from qgen.errors import QgenError
from qgen.marking.follow_through import Trace, explained, outcomes
from qgen.marking.mark import Mark, doubted_if_worked
from qgen.marking.rules import Rules
from qgen.model.item import Item
from qgen.model.part import Part
from qgen.model.variant import Key, Variant
from qgen.model.widgets import TextBox
from qgen.parts.answer_type import AnswerType, Draft, unsteady_word
from qgen.parts.characters import greek_spelled, plain_text
from qgen.parts.leniency import capitals_differ, signs_differ, without_aside
from qgen.parts.samples import SampleStudent
from qgen.solver.draw import Dice

_NEAR = 0.75
"""Spellings are near when they share this much of their letters, in order."""
_LEAD = re.compile(r"^(?:(?:it is|it's) )?(?:(?:the|an?) (?=\w\w))?")
_LETTER_A = re.compile(r"A[ -]|a-|a (?=[aeio]|horizon|line\b)")
_BEFORE_A_LETTER = re.compile(r"^(?:(?:it is|it's) )?(?:(?:the|an) (?=a[ -]))?", re.I)
_NO_MEANING = re.compile(r"(?<!\d)[.,]|[.,](?!\d)|[!\"“”]|(?<=[^\W\d])[-–](?=[^\W\d])")
_STRAIGHT = str.maketrans("‘’“”−", "''\"\"-")


class ShortTextForm(PartForm):
    accept: Annotated[list[Scalar], Field(min_length=1)] | None = None
    """Makes it a short-text part. Each of these phrases earns its marks."""
    exact: bool = False
    """Whether capitals, spaces and punctuation count in that text, as in code or a chemical formula."""


@dataclass(frozen=True)
class ShortText(AnswerType):
    name = "text"
    known_by = "accept"
    form = ShortTextForm
    shared_keys = ("mistakes",)

    text_box: TextBox

    @classmethod
    def read(cls, form: ShortTextForm, draft: Draft) -> Part:
        """Where the first phrase is just `{{ x }}`, and x is a step that gives a word, x is the part's answer."""
        kinds, steps = draft.scope.kinds, draft.graph.steps
        phrases = tuple(draft.text(phrase, "accept", i) for i, phrase in enumerate(form.accept or []))
        for phrase in phrases:
            if not phrase.source.strip() or re.search(r"\$.+\$", phrase.source):
                raise QgenError("write each phrase as a student would type it, with no LaTeX.", phrase.place)
            if any(kinds[name].base == "number" and name in steps for name in phrase.shown):
                raise QgenError("a worked-out number needs a band. Name its step under 'answer'.", phrase.place)
        name = alone[1] if (alone := re.fullmatch(r"\{\{\s*(\w+)\s*\}\}", phrases[0].source.strip())) else ""
        is_worked_out = name in steps and kinds[name].base == "word" and not kinds[name].is_list
        return draft.part(cls(TextBox(phrases, form.exact)), steps[name] if is_worked_out else None)

    def widget(self, part: Part) -> TextBox:
        return self.text_box

    def draw_key(self, part: Part, variant: Variant, dice: Dice) -> tuple[Key, str]:
        if not (phrases := self.text_box.phrases(variant.printable)):
            raise QgenError("every phrase of 'accept' is empty for this draw.", part.place)
        return Key(phrases[0]), unsteady_word(part, variant)

    def mark(self, item: Item, typed: str, earlier: Sequence[Trace], rules: Rules) -> Trace:
        """For `clay`, `The Clay.` is right, and a near spelling such as `caly` is for a person to judge."""
        mark, step, variant = Mark(item, typed, "wrong", value=" ".join(typed.split())), item.part.answer, item.variant
        phrases = self.text_box.phrases(variant.printable)
        is_same = _is_exactly if self.text_box.is_exact else _is_same
        if rules.keeps_answers_apart and not self.text_box.is_exact:
            is_same = _is_surely_same
        reads_asides = rules.reads_asides and not self.text_box.is_exact
        wordings = [(typed,), *(without_aside(typed) if reads_asides else ())]
        if any(all(any(is_same(one, phrase) for phrase in phrases) for one in own) for own in wordings):
            return Trace(mark.as_correct, earlier, [variant.values[step.name]] if step else [])
        for explanation, word in outcomes(item, earlier, rules):
            if is_same(typed, word):
                return Trace(explained(mark, explanation, f"'{word}'", rules), earlier, [word])
        for word in sorted(variant.question.kinds[step.name].words) if step else ():
            if is_same(typed, word):
                return Trace(doubted_if_worked(mark, rules), earlier, [word])
        if near := next((phrase for phrase in phrases if _is_near(_words(typed), _words(phrase))), ""):
            mark = replace(mark, note=f"It is close to '{near}', but not the same.", needs_review=True)
        return Trace(doubted_if_worked(mark, rules), earlier)

    def wrong_sample(self, item: Item, student: SampleStudent) -> str:
        return item.key.answer[:-1] if student.chance() < 0.5 else "not sure"


def _words(text: str) -> list[str]:
    """Without capitals, a leading article, or punctuation that is not part of a number."""
    plain = unicodedata.normalize("NFKC", greek_spelled(plain_text(text))).casefold()
    return _LEAD.sub("", " ".join(_NO_MEANING.sub(" ", plain).split())).split()


def _is_same(typed: str, phrase: str) -> bool:
    """Spaces count only between digits."""
    first, second = (re.sub(r"(?<!\d) | (?!\d)", "", " ".join(_words(text))) for text in (typed, phrase))
    return first == second and (bool(first) or typed.strip() == phrase)


def _is_surely_same(typed: str, phrase: str) -> bool:
    """The A of `A horizon` may be its name and no article, so it cannot be left out. Nor can the ! of `5!`."""
    if signs_differ(typed, phrase) or capitals_differ(typed, phrase):
        return False
    typed, phrase = (_BEFORE_A_LETTER.sub("", plain_text(text)) for text in (typed, phrase))
    if _LETTER_A.match(phrase) or typed.lower().startswith("a-"):
        return _is_same(f"letter {typed}", f"letter {phrase}")
    return _is_same(typed, phrase)


def _is_exactly(typed: str, phrase: str) -> bool:
    """A run of spaces is one space, and a phone's curly quotes are straight ones."""
    first, second = (unicodedata.normalize("NFKC", text).translate(_STRAIGHT).split() for text in (typed, phrase))
    return first == second


def _is_near(typed: list[str], phrase: list[str]) -> bool:
    """Whether it is misspelt, reordered, cut short, made into initials, or has the phrase among other words."""
    said, wanted = "".join(typed), "".join(phrase)
    if sorted(said) == sorted(wanted) or (len(phrase) > 1 and said == "".join(word[0] for word in phrase)):
        return True
    if len(said) > 3 and (said in wanted or set(typed) <= set(phrase)):
        return True
    bare = re.findall(r"[^\s()/;:?']+", " ".join(typed))
    runs = ("".join(bare[start : start + len(phrase)]) for start in range(len(bare)))
    return any(run == wanted or SequenceMatcher(None, run, wanted).ratio() >= _NEAR for run in (said, *runs))
