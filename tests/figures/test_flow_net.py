"""The lines of a flow net, measured as they lie on the paper."""

import cmath
import math
from itertools import pairwise

import pytest

from qgen.figures.kinds.flow_net import DamNet, SheetPileNet
from qgen.figures.legibility import problems
from qgen.figures.net_section import EQUIPOTENTIAL, FLOW_LINE
from qgen.solver.quantity import Quantity
from qgen.solver.units import NO_UNIT, parse_unit


def metres(value):
    return Quantity.of(value, parse_unit("m"))


def plain(value):
    return Quantity.of(value, NO_UNIT)


def pile(embedment, channels, drops, **more):
    return SheetPileNet(metres(10), metres(embedment), metres(5), plain(channels), plain(drops), **more)


def dam(width, heel, toe, channels, drops, **more):
    cut_offs = {"heel_cut_off": metres(heel), "toe_cut_off": metres(toe)}
    return DamNet(metres(10), metres(width), metres(7), plain(channels), plain(drops), **cut_offs, **more)


NETS = [pile(3, 4, 6), pile(4, 4, 7), pile(5, 4, 8), pile(5, 5, 10), pile(6, 3, 7), pile(7, 3, 8), pile(8, 4, 13)]
NETS += [dam(11, 0, 0, 4, 8), dam(15, 4, 0, 4, 12), dam(15, 0, 4, 4, 12), dam(15, 4, 3, 3, 10)]


def curves(canvas, pen):
    lines = (line for shape in canvas.shapes if shape.pen == pen for line in shape.lines if len(line) > 2)
    return [[complex(*point) for point in line] for line in lines]


def crossing(one, other):
    """The index in each line of the point that they share."""
    gap, i, j = min((abs(a - b), i, j) for i, a in enumerate(one) for j, b in enumerate(other))
    assert gap < 1e-3
    return i, j


def direction(line, i):
    """The tangent of the circle through a point and its neighbours."""
    before, after = line[i] - line[i - 1], line[i + 1] - line[i]
    return before * after / (before + after)


def length(line, i, j):
    return sum(abs(b - a) for a, b in pairwise(line[min(i, j) : max(i, j) + 1]))


@pytest.mark.parametrize("net", NETS)
def test_lines_cross_at_right_angles(net):
    canvas = net.draw(solution=False)
    for flow in curves(canvas, FLOW_LINE):
        for level in curves(canvas, EQUIPOTENTIAL):
            i, j = crossing(flow, level)
            assert abs(math.degrees(cmath.phase(direction(flow, i) / direction(level, j)))) == pytest.approx(90, abs=2)


@pytest.mark.parametrize("net", NETS)
def test_cells_are_square(net):
    canvas = net.draw(solution=False)
    for flows in pairwise(curves(canvas, FLOW_LINE)):
        for levels in pairwise(curves(canvas, EQUIPOTENTIAL)):
            along = sum(length(flow, *(crossing(flow, level)[0] for level in levels)) for flow in flows)
            across = sum(length(level, *(crossing(flow, level)[1] for flow in flows)) for level in levels)
            # Up to 3% comes of using whole numbers, and the rest of measuring a curved cell by its sides.
            assert along / across == pytest.approx(1, abs=0.08)


@pytest.mark.parametrize("net", NETS)
def test_every_line_is_whole_and_inside_the_frame(net):
    canvas = net.draw(solution=False)
    flows, levels = curves(canvas, FLOW_LINE), curves(canvas, EQUIPOTENTIAL)
    assert (len(flows), len(levels)) == (net.channels.si - 1, net.drops.si - 1)
    (left, floor), (right, _) = next(shape.lines[1] for shape in canvas.shapes if shape.pen and shape.pen.width > 0.5)
    assert all(left + 3 < point.real < right - 3 for line in flows + levels for point in line)
    assert all(abs(line[0].imag) + abs(line[-1].imag) < 1e-3 for line in flows)
    assert all(abs(line[-1].imag - floor) < 1e-3 for line in levels)
    assert not [*problems(canvas), *problems(net.draw(solution=True))]


def test_the_last_cell_scales_to_its_closed_form():
    # On the pile's face sin(pi z/2T) = sin(pi s/2T) sn(2K h/H), so z = 0.20142 T at h = H/8 when s = T/2.
    canvas = pile(5, 4, 8).draw(solution=False)
    names = {label.text: (label.box[0] + label.box[2]) / 2 for label in canvas.labels}
    metre = (names["5"] - names["0"]) / 5
    assert curves(canvas, EQUIPOTENTIAL)[-1][0].imag / metre == pytest.approx(2.0142, rel=1e-3)


def test_only_the_scheme_numbers_the_net():
    net = pile(5, 4, 8, exit_cell=True, prism=True)
    paper, scheme = ({label.text for label in net.draw(solution).labels} for solution in (False, True))
    assert {"I", "IV", "Prism"} <= scheme - paper


def test_a_blank_section_has_its_net_in_the_scheme():
    net = pile(5, 4, 8, blank=True)
    assert [len(curves(net.draw(solution), FLOW_LINE)) for solution in (False, True)] == [0, 3]


def test_a_partial_channel_is_stated():
    assert any("0.5 of a full one" in label.text for label in pile(5, 3.5, 7).draw(solution=False).labels)


def test_a_net_of_oblongs_is_refused():
    with pytest.raises(ValueError, match=r"8 drops need 4\.00 channels"):
        pile(5, 5, 8).draw(solution=False)


def test_the_true_section_of_anisotropic_soil_is_the_transformed_one_stretched():
    def shape(net):
        line = curves(net.draw(solution=False), FLOW_LINE)[1]
        return (line[-1].real - line[0].real) / max(point.imag for point in line)

    isotropic = shape(dam(15, 0, 4, 4, 12))
    assert shape(dam(30, 0, 4, 4, 12, kx_over_kz=plain(4), transformed=True)) == pytest.approx(isotropic)
    assert shape(dam(30, 0, 4, 4, 12, kx_over_kz=plain(4))) == pytest.approx(2 * isotropic)
    assert shape(pile(5, 4, 8, kx_over_kz=plain(9))) == pytest.approx(3 * shape(pile(5, 4, 8)))


def test_the_uplift_diagram_runs_from_headwater_to_tailwater():
    net = dam(11, 0, 0, 4, 8, downstream=metres(2), uplift=True)
    paper, scheme = ({label.text for label in net.draw(solution).labels} for solution in (False, True))
    assert {"7.0", "4.5", "2.0"} <= scheme - paper


def test_a_bare_toe_has_no_exit_cell():
    with pytest.raises(ValueError, match="infinite"):
        dam(15, 4, 0, 4, 12, exit_cell=True).draw(solution=False)
