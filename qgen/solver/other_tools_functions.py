"""What to tell an author who calls a function that another tool has."""

from qgen.errors import QgenError

_ADVICE = {
    "rand random randint uniform runif rnorm sample choice shuffle deal rand_with_step rand_with_prohib repeat": "Any "
    "random value is a param, with 'range' or 'choices', and 'count' for a list.",
    "round precround siground signif sigfig fmt dpformat sigformat decimalplaces significantfigures": "Give the step "
    "'round', such as round: 0.01.",
    "int trunc fix ceiling": "Use floor or ceil.",
    "mod fmod rem remainder": "Write a - b * floor(a / b).",
    "pow power": "Write x^n.",
    "cbrt root nthroot": "Write x^(1 / 3).",
    "hypot": "Write sqrt(a^2 + b^2).",
    "log2 lg logb": "Use log10 or ln, as in ln(x) / ln(2).",
    "cot sec csc cosec": "Write 1 / tan(x), 1 / cos(x) or 1 / sin(x).",
    "sinh cosh tanh asinh acosh atanh": "Write it with exp or ln: sinh is (exp(x) - exp(-x)) / 2.",
    "arcsin arccos arctan": "The inverses are asin, acos and atan.",
    "atan2": "Use atan(y / x), and choose the quadrant with `a if x > 0 else b`.",
    "radians degrees deg2rad rad2deg deg rad sind cosd tand": "Give an angle the unit deg, and qgen converts it.",
    "sign sgn signum ifelse iif switch piecewise where": "Choose with `a if x > 0 else b`.",
    "pi": "Write pi, with no brackets.",
    "solve fsolve uniroot find_root newton brentq roots": "Give the step 'solve' and 'between' in place of 'expr'.",
    "diff derivative integrate integral limit expand factor simplify subst ev taylor": "qgen does no algebra or "
    "calculus. Write the result yourself, in terms of the params.",
    "matrix vector det determinant inverse inv transpose dot cross linsolve complex re im conj": "qgen has no "
    "matrices, vectors or complex numbers. Give each component a step. A dot product is sum(a * b).",
    "pnorm qnorm dnorm normcdf norminv normalcdf erf pt qt pchisq qchisq pbinom dbinom ppois dpois": "qgen has no "
    "probability distributions. Put the values that students need under 'tables', and use lookup.",
    "factorial fact comb choose binomial perm ncr gcd lcm isprime": "qgen has no functions of whole numbers. Write "
    "the product out, or put the values under 'tables' and use lookup.",
    "sd std stddev stdevp pstdev var variance": "stdev(xs) divides by n - 1, and its square is the variance.",
    "average avg": "Use mean.",
    "length count size": "Use len.",
    "lm linest polyfit linregress regression cor corr correl": "slope(xs, ys) and intercept(xs, ys) fit a line, and "
    "its correlation is slope(xs, ys) * stdev(xs) / stdev(ys).",
    "vlookup hlookup xlookup approx interpolate": "Use lookup on one of the question's 'tables', or interp on lists.",
    "sort sorted rev reverse quantile percentile mode": "Of a list's order, qgen has only min, max and median. For a "
    "rising list, draw the gaps and take their cumsum.",
    "range seq list map makelist": "Write a list as [a, b, c] or with linspace. Arithmetic works on each entry.",
}


def refuse_function(name: str) -> None:
    """Raise, with what to write in its place, if it is a function that is known from another tool."""
    for names, advice in _ADVICE.items():
        if name.lower() in names.split():
            raise QgenError(f"qgen has no function '{name}'. {advice}") from None
