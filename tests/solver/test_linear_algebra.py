"""The arithmetic of matrices, against SymPy's and against results worked by hand."""

import math
import random

import pytest
import sympy

from qgen.solver import linear_algebra as la


def drawn(chance, rows, columns, most=9):
    return tuple(tuple(float(chance.randint(-most, most)) for _ in range(columns)) for _ in range(rows))


def exact(matrix):
    return sympy.Matrix([[int(x) for x in row] for row in matrix])


def floats(matrix):
    return tuple(tuple(float(x) for x in row) for row in matrix.tolist())


@pytest.mark.parametrize("side", [1, 2, 3, 4, 5])
def test_whole_numbers_give_exactly_what_sympy_gives(side):
    chance = random.Random(side)
    for _ in range(25):
        a, b = drawn(chance, side, side, chance.choice([1, 9])), drawn(chance, side, 2, 1)
        assert la.det(a) == int(exact(a).det())
        assert (la.rank(a), la.rank(b)) == (exact(a).rank(), exact(b).rank())
        assert la.matmul(a, b) == floats(exact(a) * exact(b))
        assert la.trace(a) == int(exact(a).trace())
        if exact(a).det():
            assert la.inverse(a) == floats(exact(a).inv())
            assert la.linsolve(a, la.transpose(b)[0]) == floats((exact(a).inv() * exact(b)).T)[0]
        else:
            with pytest.raises(ValueError, match="singular"):
                la.inverse(a)


def test_a_matrix_that_is_singular_but_for_float_noise_is_singular():
    c, s = math.cos(0.7), math.sin(0.7)
    for matrix in (((c * c, c * s), (c * s, s * s)), ((0.1, 0.2, 0.3), (0.4, 0.5, 0.6), (0.7, 0.8, 0.9))):
        assert (la.det(matrix), la.rank(matrix)) == (0, len(matrix) - 1)
    assert la.det(((1e7 + 1, 1e7), (1e7, 1e7 - 1))) == -1


def test_products_of_vectors():
    assert la.cross((1.0, 2.0, 3.0), (4.0, 5.0, 6.0)) == (-3, 6, -3)
    assert la.dot((0.1, 0.2, 0.3), (1.0, 1.0, -1.0)) == 0
    assert la.matmul((1.0, 2.0), ((1.0, 2.0), (3.0, 4.0))) == (7, 10)
    assert la.matmul(((1.0, 2.0), (3.0, 4.0)), (1.0, 2.0)) == (5, 11)


@pytest.mark.parametrize(
    ("matrix", "expected"),
    [
        ([[2, 1], [1, 2]], (1, 3)),
        ([[4, 1], [0, 4]], (4, 4)),
        ([[0, 0], [0, 0]], (0, 0)),
        ([[7]], (7,)),
        ([[1, 1, 1], [1, 1, 1], [1, 1, 1]], (0, 0, 3)),
        ([[5, 4, 2, 1], [0, 1, -1, -1], [-1, -1, 3, 0], [1, 1, -1, 2]], (1, 2, 4, 4)),
        ([[0.1, 5, 0], [0, 0.1, 5], [0, 0, 0.1]], (0.1, 0.1, 0.1)),
    ],
)
def test_eigenvalues_that_can_be_exact_are(matrix, expected):
    assert la.eigenvalues(tuple(tuple(map(float, row)) for row in matrix)) == expected


@pytest.mark.parametrize("side", [2, 3, 4, 6])
def test_eigenvalues_are_the_roots_that_sympy_finds(side):
    chance = random.Random(side)
    for trial in range(12):
        matrix = exact(drawn(chance, side, side, 3))
        matrix = matrix + matrix.T if trial % 2 else matrix
        roots = [float(root) for root in matrix.charpoly().real_roots()]
        if len(roots) == side:
            assert la.eigenvalues(floats(matrix)) == pytest.approx(roots, abs=1e-9)
        else:
            with pytest.raises(ValueError, match="complex"):
                la.eigenvalues(floats(matrix))
