"""An author's SVG file with values in it, a figure that is chosen by a param, and the plot."""

import math
import shutil
from dataclasses import replace
from xml.etree.ElementTree import fromstring

import pytest

import qgen
from qgen.api.solve import variant_of
from qgen.exam.loading import load_question, load_source
from qgen.figures.legibility import problems
from qgen.figures.registry import paint
from tests.support import DATA, edited, pdf_pages, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="40"><text x="5" y="20">{}</text></svg>'
FOOTING = """
title: Footing
topic: t
params:
  shape: {choices: [square, '<b>&round']}
  B: {value: 2.50, unit: m}
steps:
  A: {expr: 'B^2 if shape == "square" else pi * B^2 / 4', unit: m^2}
text: See the figure.
figure:
  - {image: square.svg, when: shape == "square"}
  - {image: round.svg, when: shape != "square"}
parts: [{ask: Find the area., answer: A}]
"""
PLOT = """
title: Plot
topic: t
params:
  t: {value: [1, 10, 100], unit: min}
  d: {value: [0, 2, 8], unit: mm}
  D: {value: 0.004, unit: m}
steps:
  t4: {expr: 'interp(D, d, t)', unit: min, reading: 5%}
text: Read it.
figure:
  kind: plot
  x: {title: Time, log: true}
  y: {title: Settlement, reverse: true}
  series:
    - {x: t, y: d, style: line}
    - {x: t, y: d / 2, style: line, scheme_only: true}
  points: [{x: 't[1]', y: D, label: P}]
  marks: [{x: t4, y: D, label: '{{ t4 }}'}]
parts: [{ask: When?, answer: t4}]
"""


def footing(folder, lettering="Side {{ B }}"):
    write(folder / "square.svg", SVG.format(lettering))
    write(folder / "round.svg", SVG.format("{{ shape }} <tspan>{{ B | number }}</tspan>"))
    return write(folder / "q.yaml", FOOTING)


def test_each_draw_has_its_own_figure_with_its_values(tmp_path):
    question = footing(tmp_path)
    assert qgen.check(question, draws=8)[0].passed
    variant = variant_of(question, {"shape": "<b>&round"}, "1")[0]
    (figure,) = variant.figures
    assert "".join(fromstring(figure.data_for(variant.printable)).itertext()) == "<b>&round 2.50"
    qgen.preview(question, values={"shape": "square"}, out=tmp_path / "q.pdf")
    paper = pdf_pages(tmp_path / "q.pdf")[0]
    assert "Side 2.50 m" in paper and "square" not in paper
    stored = load_source(replace(variant.question.source, version=1, units={})).figures[0]
    assert stored.data_for(variant.printable) == stored.data


@pytest.mark.parametrize(
    ("lettering", "message"),
    [
        ("{{ B }} {{ A }}", "It is the answer to part (a)"),
        ("{{ width }}", "would print {{ width }}"),
        ("{{ <tspan>B</tspan> }}", "typed whole"),
        ('<tspan x="{{ B_mm }}">b</tspan>', "Only a param or a step"),
        ("{{ B.__class__ }}", "Only a param or a step"),
    ],
)
def test_what_cannot_be_filled_in_fails_the_check(tmp_path, lettering, message):
    question = footing(tmp_path, lettering)
    assert message in str(qgen.check(question, draws=4)[0])
    assert "A" not in load_question(question).shown  # it still loads, for a late student whose class has sat it


def test_papers_from_the_release_keep_their_unfilled_figure_when_rekeyed(tmp_path):
    folder = shutil.copytree(DATA / "format-1-svg-values", tmp_path / "course") / "output"
    assert "the record's own is kept" in " ".join(qgen.rekey(folder, exam=folder.parent / "exam.yaml").warnings)


def plotted(folder, source=PLOT, solution=False):
    variant = variant_of(write(folder / "q.yaml", source), {}, "1")[0]
    return paint(variant.figures[0], variant, solution=solution)


def curves(canvas):
    return [shape.lines[0] for shape in canvas.shapes if shape.pen and shape.pen.width == 0.4]


def test_a_plot_is_true_to_its_axes_and_keeps_the_working_for_the_scheme(tmp_path):
    paper, scheme = plotted(tmp_path), plotted(tmp_path, solution=True)
    (line,) = curves(paper)
    assert sum(line, ()) == pytest.approx((0, -80, 65, -60, 130, 0))
    assert any(math.dist(shape.lines[0][0], (65.8, -40)) < 1e-6 for shape in paper.shapes)  # 0.004 m, on a scale of mm
    labels = [label.text for label in paper.labels]
    assert {"Time (min)", "Settlement (mm)", "P", "20"} <= set(labels) and "40\u00a0min" not in labels
    assert len(curves(scheme)) == 2 and "40\u00a0min" in [label.text for label in scheme.labels]
    assert not list(problems(paper))


def test_a_curve_stops_at_the_frame(tmp_path):
    (line,) = curves(plotted(tmp_path, edited(PLOT, "reverse: true", "high: 5")))
    assert line[-1] == pytest.approx((97.5, -80), abs=1e-4)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("reverse: true", "log: true", "needs values above 0"),
        ("y: d / 2", "y: t", "one axis is given both"),
        ("y: d / 2", "y: d / t", "its unit is not known"),
        ("y: d / 2", "y: 'linspace(0, D, 5)'", "one y for each x"),
        ("reverse: true", "high: 2", "off the axes"),
        ("label: P", "label: '{{ t4 }}'", "the answer to part (a)"),
    ],
)
def test_faults_in_a_plot_are_named(tmp_path, old, new, message):
    with pytest.raises(qgen.QgenError, match=r"q\.yaml, line") as error:
        plotted(tmp_path, edited(PLOT, old, new))
    assert message in str(error.value)
