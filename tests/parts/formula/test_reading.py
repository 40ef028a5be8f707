import subprocess
import sys

import pytest

from qgen.errors import Place
from qgen.marking.rules import RULES_2, USUAL_RULES
from qgen.model.widgets import FormulaBox
from qgen.parts.formula.reading.comparison import compare_formula
from qgen.solver.functions import BUILT_IN
from qgen.solver.graph import Formula
from qgen.solver.syntax import parse

RANKINE = "(1 + sin(phi)) / (1 - sin(phi))"
BULK = "Gs * gamma_w * (1 + w) / (1 + e)"
FALLING_HEAD = "a * L / (A * t) * ln(h1 / h2)"


def mark(text, key, low=0.1, high=0.9, rules=USUAL_RULES):
    tree, place = parse(key), Place("test")
    variables = tuple((name, low, high) for name in sorted(tree.names - {"pi"}))
    formula = Formula(tree, BUILT_IN, place)
    box = FormulaBox(formula, None, as_typed=key, variables=variables)
    return compare_formula(text, box, rules)


def cases(table):
    return [(text, key) for key, texts in table.items() for text in texts]


CORRECT = {
    "n / (1 - n)": [
        *["e = n/(1-n)", "n/(1-n) = e", "e = Vv/Vs = n/(1−n).", "N/[1-N]", "1/(1-n) - 1", "n(1-n)^-1", "'=n/{1-n}"],
        *[r"$\frac{n}{1-n}$", r"e=\dfrac{n}{\left(1-n\right)}", "n÷(1–n)", "n(1-n)⁻¹"],
    ],
    "2 * e": ["2e", "e+e", "2 e", "2.e", "2E"],
    "2 * e + 1": ["2e+1", "1+2e", "2e + 1"],
    "e / 1000": ["1e-3e", "1e-3*e", "e/1,000", "0,001e"],
    "Gs * w / e": ["G_s w / e", "Gsw/e", "wGs/e", "S = w.Gs/e", "w x Gs/e", "wGₛ/e", r"G_{s}\cdot w/e", "WGS/E"],
    "gamma / (1 + w)": ["γ/(1+w)", "gamma/(1+w)", r"\gamma_d = \gamma/(1+w)", "Gamma/(1+w)"],
    BULK: ["Gsγw(1+w)/(1+e)", "(1+w) G_s gamma_w/(1+e)", r"\frac{G_s\gamma_{w}(1+w)}{1+e}", "Gs(1+w)/(1+e) γ_w"],
    "gamma * w + gamma_w": ["γw + γw", "gamma w + gamma_w"],
    "gamma_sub * z": ["γ'z", "gamma_sub z"],
    "n * (1 - S)": ["n(1-S)", "n - nS", "(1-s)n"],
    "x^2": ["x²", "x**2", "xx", "x^{2}", "|x|^2"],
    "(1 + x)^2": ["(1+x)2", "1+2x+x²"],
    "sqrt(x)": ["√x", "sqrt x", "x^0.5", "x^(1/2)", "x^1/2", r"\sqrt{x}", "x^½", "SQRT(x)"],
    "x^(1/3)": [r"\sqrt[3]{x}", "x^0.333"],
    "sqrt(2 * g * h)": ["√2gh", "√(2gh)"],
    RANKINE: [
        *["(1+sin phi)/(1-sin phi)", "(1+sinφ')/(1-sinφ')", "tan^2(45+phi/2)", "tan²(45° + ϕ/2)", "tan(pi/4+phi/2)^2"],
        *[r"\tan^2\left(45^\circ+\frac{\varphi}{2}\right)", "cot^2((90-Φ)/2)", "tan2(45+Ø/2)"],
    ],
    "sin(2 * phi)": ["sin 2phi", "2 sin phi cos phi"],
    "tan(phi)": ["sin phi/cos phi"],
    "atan(x)": ["tan^-1(x)", "tan⁻¹x", "arctan x"],
    "exp(pi * tan(phi))": ["e^(π tan φ)", "e^πtanφ"],
    "a / (b * c)": ["a/bc", "a/b/c"],
    "a * c / b": ["a/bc"],
    "a / (2 * b)": ["a/2b"],
    "gamma * H^2 / 2": ["1/2 γH²", "½γH²", "0.5gammaH^2", r"\frac12\gamma H^2"],
    FALLING_HEAD: ["aL/At ln(h1/h2)", "(aL/At) ln(h₁/h₂)", "2.303 aL/(At) log10(h_1/h_2)", "2.3aL/At log h1/h2"],
    "2.303 * log10(x)": ["ln x", "2.3 log x", r"2.303\log_{10}x"],
    "x / 3": ["0.333x", "0.33x", "0.3333333333x"],
    "2 * x / 3": ["0.667x", "0.666x"],
    "pi / 4 * U^2": ["0.785U²", "3.14U^2/4", "πU²/4"],
    "pi * r^2 * h / 3": ["0.333*3.14 r^2 h"],
}
WRONG = {
    "n / (1 - n)": [
        "n/(1+n)",
        "n/1-n",
        "sinh(n)",
        "e = N/(1+N)",
        "0",
        "1/0",
        "9^9^9^9",
        "n^9^9^9",
        "sqrt(-n)",
        "exp(exp(exp(99)))",
    ],
    "2 * e + 1": ["2e-1", "21"],
    "x / 3": ["0.3x", "0.334x", "0.332x", "0.33x + 0.01"],
    "1.5 * x": ["1.51x", "1.49x"],
    "x^2 / 2": ["x"],
    "x": ["x^2/2"],
    "0.85 - x": ["abs(0.85 - x)"],
    "1e-12 * x": ["0", "2e-12x"],
    "log10(x)": ["ln x"],
    RANKINE: ["tan^2(45-phi/2)", "tan(45+phi/2)"],
    "H - h": ["h - H"],
}
UNREADABLE = {
    "n / (1 - n)": [
        *["e/(1+e)", "n/(1-n", "n/", "", "=", "no idea", "n2", "n_0", "2 3", "1.2.3", "1½n", "1e999", "erf(n)"],
        *["n/(1-n) or n", "e = n or e = n/(1-n)", "1/e = n/(1-n)", "e > n/(1-n)", "__import__('os')", "n.__class__"],
        *[
            "(" * 90 + "n" + ")" * 90,
            "-" * 150 + "n",
            "n" * 400,
            "n+" * 300 + "n",
            "sin " * 90 + "n",
            "n/nn+" * 20 + "n",
        ],
        r"\sqrt[4]{n}",
    ],
    "Gs * w / e": ["Se = wGs", "G w/e"],
    "gamma / (1 + w)": ["γw/(1+w)", "gamma_w/(1+w)", "γ'/(1+w)"],
    "V * S": ["Vs + V"],
}


LESS_LIKELY = {
    ("Gs(1+w)/(1+e) γ_w", "Gs * gamma_w * (1 + w) / (1 + e)"),
    ("√2gh", "sqrt(2 * g * h)"),
    ("a/bc", "a * c / b"),
    ("2.3aL/At log h1/h2", "a * L / (A * t) * ln(h1 / h2)"),
}
"""These are right only with brackets where they are less likely meant, so a person now looks."""


@pytest.mark.parametrize(("text", "key"), cases(CORRECT))
def test_correct(text, key):
    assert mark(text, key, rules=RULES_2).verdict == "correct"
    result = mark(text, key)
    assert (result.verdict, result.needs_review) == (
        ("wrong", True) if (text, key) in LESS_LIKELY else ("correct", False)
    )


@pytest.mark.parametrize(("text", "key"), cases(WRONG))
def test_wrong(text, key):
    result = mark(text, key)
    assert result.verdict == "wrong"
    assert result.read_as and result.why


@pytest.mark.parametrize(("text", "key"), cases(UNREADABLE))
def test_unreadable(text, key):
    result = mark(text, key)
    assert result.verdict == "unreadable"
    assert result.why


@pytest.mark.parametrize("key", [*CORRECT, *WRONG])
def test_the_key_is_correct_and_a_near_miss_is_not(key):
    assert mark(key, key).verdict == mark(f"({key})", key).verdict == "correct"
    assert {mark(f"{factor}*({key})", key).verdict for factor in (1.001, 0.999, -1)} == {"wrong"}


@pytest.mark.parametrize(("text", "key"), cases(CORRECT))
def test_the_reading_shown_is_the_one_marked(text, key):
    assert mark(mark(text, key, rules=RULES_2).read_as, key).verdict == "correct"


def test_it_says_which_reading_was_used():
    assert mark("a/bc", "a / (b * c)").why.endswith("taken as a/(b*c).")
    assert "If (a/b)*c was meant" in mark("a/bc", "a * c / b").why
    assert "base e" in mark("log x", "ln(x)", rules=RULES_2).why
    assert "base 10" in mark("log x", "log10(x)").why
    assert "degrees" in mark("tan^2(45+phi/2)", RANKINE).why
    assert "rounded" in mark("0.333x", "x / 3").why
    assert "'q'" in mark("x + q", "x / 3").why
    assert mark("n(1-S)", "n * (1 - S)").why == ""


def test_equivalence_is_on_the_domain():
    assert mark("sqrt(x^2)", "x").verdict == "correct"
    assert mark("sqrt(x^2)", "x", low=-1).verdict == "wrong"
    assert mark("x^0.5", "sqrt(x)", low=-1).verdict == "correct"
    assert mark("x^0.5", "sqrt(x)", low=-2, high=-1).verdict == "unreadable"


def test_sympy_is_not_imported_until_a_formula_is_marked():
    script = "import sys, qgen.parts.formula.reading.comparison; sys.exit('sympy' in sys.modules)"
    subprocess.run([sys.executable, "-c", script], check=True)
