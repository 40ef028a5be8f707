"""Histograms, bar charts and box plots, and an author's files that follow the draw."""

import pytest

import qgen
from qgen.api.solve import variant_of
from qgen.errors import QgenError
from qgen.figures.legibility import problems
from qgen.figures.registry import paint
from tests.support import write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="50">{}</svg>'
QUESTION = """
title: T
topic: t
params:
  x: {value: [1, 2, 2, 3, 4, 4, 4, 5, 6, 15], unit: mm}
  names: {value: [sand, silt, clay]}
  shape: {choices: [square, round]}
  a: {value: 150, unit: cm}
  L: {value: 6, unit: m}
  theta: {value: 30, unit: deg}
text: x
figure: %s
parts: [{ask: Which shape?, choices: [square, round], answer: shape}]
"""


def variant(tmp_path, figure, **values):
    return variant_of(write(tmp_path / "q.yaml", QUESTION % figure), values, "1")[0]


def read_off(tmp_path, figure):
    """The canvas, and the bottom and top of each grey box as a reader would take them from the numbered axis."""
    one = variant(tmp_path, figure)
    canvas = paint(one.figures[0], one)
    assert not list(problems(canvas))
    numbers = [((label.box[1] + label.box[3]) / 2, label.text) for label in canvas.labels if label.box[2] < -1]
    (y0, v0), *_, (y1, v1) = [(y, float(text.replace("−", "-"))) for y, text in numbers if text[-1].isdigit()]
    boxes = [shape.lines[0] for shape in canvas.shapes if shape.fill == 0.85]
    ends = [sorted(v0 + (v1 - v0) * (y - y0) / (y1 - y0) for _, y in box) for box in boxes]
    return canvas, [(round(end[0], 1) + 0, round(end[-1], 1) + 0) for end in ends]


@pytest.mark.parametrize(
    ("keys", "heights"),
    [
        ("values: x, edges: 'quantity([0, 5, 10, 15], \"mm\")'", [7, 2, 1]),
        ("values: x, edges: 'quantity([0, 2, 4, 5, 15], \"mm\")', density: true", [0.5, 1.5, 3, 0.3]),
        ("counts: [4, 30], edges: [10, 20, 30]", [4, 30]),
    ],
)
def test_a_histogram(tmp_path, keys, heights):
    _, bars = read_off(tmp_path, f"{{kind: histogram, title: Size, {keys}}}")
    assert [top - bottom for bottom, top in bars] == pytest.approx(heights, abs=0.11)


def test_a_bar_chart(tmp_path):
    canvas, bars = read_off(tmp_path, "{kind: bar-chart, labels: names, values: [3, -1, 2], y: {title: Gain}}")
    assert bars == [(0, 3), (-1, 0), (0, 2)]
    assert {"sand", "silt", "clay"} < {label.text for label in canvas.labels}


def test_a_box_plot(tmp_path):
    canvas, boxes = read_off(tmp_path, "{kind: box-plot, boxes: [{values: x}], y: {title: Size}}")
    assert boxes == [(2, 5)]
    assert sum(shape.fill == 1 for shape in canvas.shapes) == 1  # 15 is beyond 5 + 1.5 × 3


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("{kind: histogram, title: S, values: x, edges: 'quantity([0, 5], \"mm\")'}", "lies outside 'edges'"),
        ("{kind: histogram, title: S, counts: [1, 2], edges: [0, 1, 5]}", "need 'density: true'"),
        ("{kind: bar-chart, labels: [p], values: [3], y: {title: G, high: 2}}", "off the axis"),
    ],
)
def test_a_chart_that_would_mislead_is_refused(tmp_path, figure, message):
    with pytest.raises(QgenError, match=message):
        read_off(tmp_path, figure)


def test_a_file_is_chosen_by_a_word(tmp_path):
    write(tmp_path / "square.svg", SVG.format('<rect width="9" height="9"/>'))
    with pytest.raises(QgenError, match=r"round\.svg"):
        variant(tmp_path, "'{{ shape }}.svg'")
    write(tmp_path / "round.svg", SVG.format('<circle r="9"/>'))
    for shape in ("square", "round"):
        one = variant(tmp_path, "{image: '{{ shape }}.svg', width: 30}", shape=shape)
        assert ([figure.name for figure in one.figures], one.keys[0].answer) == ([f"{shape}.svg"], shape)
    with pytest.raises(QgenError, match="prints 'shape', the answer"):
        variant(tmp_path, "{image: square.svg, caption: 'It is {{ shape }}'}")


def test_a_files_geometry_follows_the_values(tmp_path):
    line = (
        '<line x1="{{ a }}" x2="{{ 20 + 200 * a / L }}" y2="{{ -10 * sin(theta) }}" transform="rotate({{ -theta }})"/>'
    )
    write(tmp_path / "beam.svg", SVG.format(line))
    one = variant(tmp_path, "beam.svg")
    assert b'<line x1="150" x2="70" y2="-5" transform="rotate(-30)"/>' in one.figures[0].data_for(one.printable)
    assert not one.question.shown
    assert qgen.check(tmp_path / "q.yaml", draws=2)[0].passed
    write(tmp_path / "beam.svg", SVG.format('<line x1="{{ 20 * a }}"/>'))
    with pytest.raises(QgenError, match="gives a plain number"):
        variant(tmp_path, "beam.svg")
