"""A text that only prints names is filled in without Jinja, and must come out as Jinja would have it."""

import random

from qgen import QgenError
from qgen.authoring import text
from qgen.errors import Place
from qgen.solver.kinds import TRUTH, Kind
from qgen.solver.quantity import Quantity
from qgen.solver.units import parse_unit

KINDS = {"a": Kind(), "soil": Kind("word"), "wet": TRUTH, "xs": Kind(is_list=True)}
LENGTH = Quantity.of(-2.5, parse_unit("m"))
VALUES = {"a": LENGTH, "soil": r"{{ a }} \1", "wet": True, "xs": (LENGTH, LENGTH)}
NAMES = ["{{ a }}", "{{soil}}", "{{  wet }}", "{{ xs }}"]
PROSE = ["{", "}", "}}", "%}", "#}", "%", "#", "$", "^2", " ", "\n", "\r\n", "\t", "\u2028", "x"]
OTHER = ["{{ b }}", "{{ true }}", "{{- a }}", "{{ a | number }}", "{# ", "{% if wet %}", "{% endif %}", "{{ é }}"]


def outcome(source):
    try:
        read = text.read_text(source, Place("q.yaml", 1), KINDS)
        return read.shown, read.tested, read.marked(VALUES)
    except QgenError as error:
        return str(error)


def test_a_text_is_read_and_filled_in_alike_with_jinja_and_without(monkeypatch):
    choose = random.Random(1).choices
    sources = ["".join(choose(NAMES * 5 + PROSE * 2 + OTHER, k=5)) for _ in range(600)]
    assert 100 < sum(bool(text._only_printed(source)) for source in sources) < 500
    without = list(map(outcome, sources))
    monkeypatch.setattr(text, "_only_printed", lambda source: frozenset())
    assert without == list(map(outcome, sources))
