"""Dams with cut-offs have no closed form to hand, so the conformal map is checked against finite volumes."""

from itertools import pairwise

import numpy as np
import pytest
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import spsolve

from qgen.soil.confined_flow import confined_flow

DAMS = [(1.5, 0.4, 0), (1.5, 0, 0.4), (1.5, 0.5, 0.3), (0.6, 0.7, 0.7), (3, 0.15, 0.6), (1, 0, 0)]
FAR = 5


def graded(breaks, cells):
    """Edges that crowd towards each break, where the gradient may be infinite."""
    t = np.linspace(0, 1, cells + 1)[1:]
    share = t**3 / (t**3 + (1 - t) ** 3)
    return np.concatenate([breaks[:1], *(a + (b - a) * share for a, b in pairwise(breaks))])


def on_a_mesh(width, heel, toe, cells):
    """Nf/Nd, the mean head on the base, and the gradient at the toe, in a layer of unit thickness."""
    beyond = FAR * np.linspace(0, 1, cells + 1)[1:] ** 4
    xs = np.concatenate([-beyond[::-1], graded([0, width], 2 * cells), width + beyond])
    zs = graded(sorted({0, heel, toe, 1}), cells)
    x, z, dx, dz = (xs[1:] + xs[:-1]) / 2, (zs[1:] + zs[:-1]) / 2, np.diff(xs), np.diff(zs)
    index = np.arange(x.size * z.size).reshape(x.size, z.size)
    across, down = np.outer(1 / np.diff(x), dz), np.outer(dx, 1 / np.diff(z))
    across[cells - 1, z < heel] = across[3 * cells - 1, z < toe] = 0
    pairs = [
        np.concatenate([a.ravel(), b.ravel()]) for a, b in ((index[:-1], index[:, :-1]), (index[1:], index[:, 1:]))
    ]
    links = coo_array((np.concatenate([across.ravel(), down.ravel()]), pairs), shape=(index.size, index.size))
    links = links + links.T
    beds, supply = np.zeros(index.shape), np.zeros(index.shape)
    beds[:, 0] = dx / z[0] * ((x < 0) | (x > width))
    supply[:cells] = beds[:cells]
    matrix = diags_array(links.sum(axis=1) + beds.ravel()) - links
    top = spsolve(matrix.tocsc(), supply.ravel()).reshape(index.shape)[:, 0]
    base, downstream = slice(cells, 3 * cells), slice(3 * cells, None)
    return np.array([top[downstream] @ beds[downstream, 0], top[base] @ dx[base] / width, top[3 * cells] / z[0]])


def by_the_map(width, heel, toe):
    flow = confined_flow(width, heel, toe)
    angles = (np.arange(60) + 0.5) * np.pi / 60
    heads = [flow.head(complex(width * (1 - np.cos(angle)) / 2)) for angle in angles]
    gradient = [1e-4 / flow.place(1e-4, 0).imag] if toe else []
    return np.array([flow.shape_factor, np.average(heads, weights=np.sin(angles)), *gradient])


@pytest.mark.parametrize("dam", DAMS)
def test_a_refined_mesh_converges_on_the_map(dam):
    exact = by_the_map(*dam)
    coarse, middle, fine = (on_a_mesh(*dam, cells)[: exact.size] / exact - 1 for cells in (10, 20, 40))
    assert abs(fine).max() < abs(middle).max() / 3 < abs(coarse).max() / 9
    assert abs(fine).max() < 0.005
    assert abs((4 * fine - middle) / 3).max() < 0.0005


def test_the_gradient_at_a_bare_toe_never_settles():
    coarse, fine = (on_a_mesh(1, 0, 0, cells)[2] for cells in (10, 20))
    assert fine > 2 * coarse
