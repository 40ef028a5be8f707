"""What to tell an author who calls a function that another tool has."""

from qgen.errors import QgenError

_ADVICE = {
    "rand random randint uniform runif rnorm sample choice shuffle deal rand_with_step rand_with_prohib repeat": "Any "
    "random value is a param, with 'range', 'choices' or 'normal'. 'count' makes a list, and 'distinct' stops repeats.",
    "precround siground signif sigfig fmt dpformat sigformat decimalplaces significantfigures": "Use round(x, 2), or "
    "give the step 'round', such as round: 0.01.",
    "int trunc fix ceiling": "Use floor or ceil.",
    "fmod rem remainder": "Use mod(a, b).",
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
    "solve fsolve uniroot find_root newton brentq roots": "Give the step 'solve' and 'between' in place of 'expr'. "
    "For linear equations, use linsolve(A, b).",
    "derivative integral subst ev at partfrac apart ratsimp": "With x among the question's 'variables', use "
    "diff(f, x), integrate(f, x, low, high), subs(f, x, 2), partial_fractions(f, x) or simplify(f).",
    "limit taylor series laplace dsolve": "qgen has no limits, series or transforms. Write the result yourself.",
    "matrix vector array rowvector diag": "Write a vector as [a, b, c], and a matrix as [[a, b], [c, d]].",
    "determinant inv invert eig eigen eigvals eye ident crossprod mmult": "The functions of matrices are matmul, "
    "transpose, det, inverse, linsolve, trace, rank, identity and eigenvalues, and of vectors dot, cross and norm.",
    "complex realpart imagpart conjugate cabs carg": "Give the question 'imaginary: i', write a + b * i, and use "
    "re, im, conj, abs and arg.",
    "pnorm qnorm normcdf norminv normalcdf invnorm erf": "Use normal_cdf(z) or normal_inv(p), "
    "with z = (x - mean) / sd.",
    "pt qt tcdf tinv": "Use t_cdf(t, df) or t_inv(p, df).",
    "pbinom dbinom binompdf binomcdf": "Use binomial_pmf(k, n, p) or binomial_cdf(k, n, p).",
    "dnorm dpois ppois": "Write its formula, with exp and factorial.",
    "pchisq qchisq pf qf": "qgen has only the normal, t and binomial distributions. Put the values that students need "
    "under 'tables', and use lookup.",
    "fact comb binomial perm ncr npr": "Use factorial(n) and choose(n, k).",
    "lcm": "Write a * b / gcd(a, b).",
    "isprime member ismember": "Test against a list, as in n in [2, 3, 5, 7].",
    "c concat append": "Use join.",
    "sd std stddev stdevp pstdev var variance": "stdev(xs) divides by n - 1, and its square is the variance.",
    "average avg": "Use mean.",
    "length count size": "Use len, or sum(x > 5) for how many entries pass a test.",
    "lm linest polyfit linregress regression cor corr correl": "slope(xs, ys) and intercept(xs, ys) fit a line, and "
    "its correlation is slope(xs, ys) * stdev(xs) / stdev(ys).",
    "vlookup hlookup xlookup approx interpolate": "Use lookup on one of the question's 'tables', or interp on lists.",
    "sorted rev reverse quantile percentile mode": "Use sort. sort(x)[2] is the third least, and -sort(-x) falls.",
    "range seq list map makelist": "Write a list as [a, b, c] or with linspace. Arithmetic works on each entry.",
}


def refuse_function(name: str) -> None:
    """Raise, with what to write in its place, if it is a function that is known from another tool."""
    for names, advice in _ADVICE.items():
        if name.lower() in names.split():
            raise QgenError(f"qgen has no function '{name}'. {advice}") from None
