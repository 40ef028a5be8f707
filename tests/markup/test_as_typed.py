"""What the author typed is what is printed, though Markdown or LaTeX would read it otherwise."""

import re
from html import unescape

import pytest

from qgen.markup.dollars import CLOSE, OPEN, pieces
from qgen.markup.filled_text import bracketed
from qgen.markup.lettering import runs
from qgen.render.html.markdown import markdown_html, mathjax_html


def seen(html):
    return " ".join(unescape(re.sub("<[^>]*>", "", html)).split())


@pytest.mark.parametrize("make", [markdown_html, mathjax_html])
@pytest.mark.parametrize(
    "typed",
    [
        *(">12% fines", "> 12%", ">1", ">= 5", "<5%", "+ 5 kPa", "- 5 kPa", "- ve", "-", "+", "*", "---", "1.", "2) b"),
        *("# of blows", "# 200 sieve", "1990. A wet year", "~~~ 5", "* marks a guess", "___"),
        *("2*3*4 m", "a*b*c", "(a+b)*(c+d)*e", "2**3 + 4**2", "c* and phi*", "gamma*depth*width", "2 *3* 4", "γ*H*Ka"),
        *("It costs $5 to dig and $7 to fill.", "$5-$7", "$5, $6 or $7", "5$ and 7$", "5$, 7$", "US$ 5 and US$ 7"),
        *("Cost ($) and price ($)", "in $/m³ and in $/km", "$1,200/day or $.50", "only $5", "σ'_v and σ'_h"),
        *("Take 10\n- 4 as the depth", "Fines:\n\n>12% is silty", "Heads:\n\n+ 5 m\n+ 6 m"),
    ],
)
def test_signs_print_as_typed(make, typed):
    assert seen(make(typed)) == " ".join(typed.split())


@pytest.mark.parametrize(
    ("typed", "html"),
    [
        ("*dry* and **wet**", "<em>dry</em> and <strong>wet</strong>"),
        ("***both***, **a *b* c**", "<em><strong>both</strong></em>, <strong>a <em>b</em> c</strong>"),
        ("**2*3*4** m", "<strong>2*3*4</strong> m"),
        ("*un*drained, un*drained*", "<em>un</em>drained, un<em>drained</em>"),
        ("**$x$** and **Note:** _it_", "<strong><i>x</i></strong> and <strong>Note:</strong> <em>it</em>"),
        ("`$a$ 2*3*4`", "<code>$a$ 2*3*4</code>"),
        ("- 5 m of sand\n- 3 m of clay", "<li>5 m of sand</li>"),
        ("The layers:\n\n- 5 m of sand", "<li>5 m of sand</li>"),
        ("He said:\n\n> Dig.", "<blockquote>"),
        ("1. a\n2. b\n4. c", '<li value="4"'),
        ("| a | b |\n|---|---|\n| $|x|$ | 7 |", "<td>|<i>x</i>|</td>\n<td>7</td>"),
        ("| $ | $ |\n|---|---|\n| $5 | $7 |", "<td>$5</td>\n<td>$7</td>"),
        ("| a |\n|---|\n| 1 |\nFind it.", "</table>\n<p>Find it.</p>"),
        ("$e^-x$, $2^(3)$", '<sup>−</sup><sup class="i">x</sup>, 2<sup>(3)</sup>'),
        (r"$\gamma_sat$", '<sub class="i">sat</sub>'),
        ("a\n=\nb", "<p>a\n=\nb</p>"),
        ("$10^-3$, $D_10$", "10<sup>−3</sup>, <i>D</i><sub>10</sub>"),
        (r"\(\gamma_d\)", '<i>γ</i><sub class="i">d</sub>'),
        (r"\(\nosuch\)", r"\(\nosuch\)"),
    ],
)
def test_markup_is_still_markup(typed, html):
    assert html in markdown_html(typed)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [("$w = 12% + 3$", "w = 12% + 3"), (r"$\text{50% of it}$", "50% of it"), (r"$\text{50\% of it}$", "50% of it")],
)
def test_a_percent_sign_starts_no_comment(typed, printed):
    assert seen(markdown_html(typed)) == printed
    assert r"\%" in mathjax_html(typed)


@pytest.mark.parametrize(
    ("typed", "formulas"),
    [
        ("$6 $|x|$", ["|x|"]),
        ("Cost ($) at $z$, rate ($/day) at $t$", ["z", "t"]),
        ("$5 per m$^3$", ["^3"]),
        (r"$5 at $\gamma$, $7 at $z$", [r"\gamma", "z"]),
        ("$ a + b $ and $2x$ and $5$", [" a + b ", "2x", "5"]),
        (r"2$\times$3 and 10$^3$", [r"\times", "^3"]),
        ("$$a\n- b$$ then", ["a\n- b"]),
        (r"\$5 and $x$", ["x"]),
    ],
)
def test_formulas_among_prices(typed, formulas):
    assert [piece.latex for piece in pieces(typed) if piece.latex] == formulas


def test_a_struck_out_equals_sign_is_one_sign():
    assert "".join(run.text for run in runs(r"$x \not= y$")).split() == ["x", "≠", "y"]


def test_a_price_in_a_figures_label():
    assert "".join(run.text for run in runs("$5 per m, $z$")) == "$5 per m, z"


@pytest.mark.parametrize(
    ("typed", "is_formula", "printed"),
    [
        ("<−3>^2", True, "(−3)^2"),
        ("{ <4 m> }^2", True, "{ (4 m) }^2"),
        ("<2.5 × 10⁻⁶>^2", True, "(2.5 × 10⁻⁶)^2"),
        ("1/<2.5 × 10⁻⁶>", True, "1/(2.5 × 10⁻⁶)"),
        (r"5 - <−3> \times <−2>", True, r"5 - (−3) \times (−2)"),
        ("2 <3>", True, "2 (3)"),
        ("a_{ <2><3> } + a_{1<2>} + a_{<2>1} <4>", True, "a_{ 23 } + a_{12} + a_{21} 4"),
        (r"x<−3> + (a + b) <−2> + \pi <−1>", True, r"x(−3) + (a + b) (−2) + \pi (−1)"),
        (r"x \le <−3> \text{ or is <−2>}", True, r"x \le −3 \text{ or is −2}"),
        ("<4>^2 + (<−3>)^2, x = <−3>", True, "4^2 + (−3)^2, x = −3"),
        (r"<−3>^\circ, 10^<−3>, <4> <m>^2", True, r"−3^\circ, 10^−3, 4 m^2"),
        ("<4 m>² and 5 - <−3>", False, "(4 m)² and 5 - (−3)"),
        ("- <−3> at level 2 <−4>", False, "- −3 at level 2 −4"),
    ],
)
def test_a_value_is_bracketed_where_it_must_be(typed, is_formula, printed):
    marked = bracketed(typed.replace("<", OPEN).replace(">", CLOSE), is_formula=is_formula)
    assert marked.replace(OPEN, "").replace(CLOSE, "") == printed


def test_a_value_may_start_a_row_of_a_matrix():
    html = markdown_html(rf"$\begin{{pmatrix}}1&2\\{OPEN}8{CLOSE}&4\end{{pmatrix}}$")
    assert r"1&amp;2\\{\text{8}}&amp;4" in html


def test_papers_with_one_wording_each_keep_their_own_values():
    wording = "**{}** is *{}* less than {}".format
    for first, second, third in [("1", "0", "2\u00a0m"), ("2", "1", "0"), ("−3.5", "4\u00a0ft·lb", "1 < 2")]:
        html = markdown_html(wording(*(f"{OPEN}{value}{CLOSE}" for value in (first, second, third))), inline=True)
        assert html == f"<strong>{first}</strong> is <em>{second}</em> less than {third.replace('<', '&lt;')}"
