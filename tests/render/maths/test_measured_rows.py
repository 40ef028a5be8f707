"""Formulas are typeset just as ziamath alone would do it."""

import pytest
import ziamath

from qgen.render.maths import typesetting

FORMULAS = [
    r"\frac{C_c H}{1 + e_0} \log_{10}\left(\frac{p_0 + \Delta p}{p_0}\right)",
    r"\left(1 + \frac{a}{b}\right)^{2} - \sqrt{\frac{x - 1}{2 \times 3}}",
    r"\frac{\left|\frac{a}{b}\right|}{|x| + (y - 1)} \le \sum_{i=1}^{n} \frac{1}{i}",
    r"\int_{0}^{1} \frac{x}{2}\,dx \to \begin{bmatrix} 1 & \frac{1}{2} \\ a/b & 0 \end{bmatrix}",
]


@pytest.mark.parametrize("latex", FORMULAS)
def test_a_formula_is_the_same_with_every_row_measured(latex, monkeypatch):
    typesetting.measure_only_rows_that_stretch()
    quick = ziamath.Latex(latex).svg()
    monkeypatch.setattr(typesetting, "_may_stretch", lambda node: True)
    assert quick == ziamath.Latex(latex).svg()
    monkeypatch.setattr(typesetting, "_may_stretch", lambda node: False)
    assert quick != ziamath.Latex(latex).svg()
