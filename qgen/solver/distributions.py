"""The normal, Student's t, chi-squared, F, binomial and Poisson distributions."""

import math
from collections.abc import Callable
from functools import lru_cache, partial
from statistics import NormalDist

from qgen.solver.functions import NOISE, Function, signature
from qgen.solver.roots import root
from qgen.solver.whole_numbers import as_count, as_whole

_MOST_FREEDOM = 10_000
_MOST_NEWTON_STEPS = 200
_FAR_TAIL = 1500


def _normal_inv(p: float) -> float:
    if not 0 < p < 1:
        raise ValueError(f"a probability here must lie between 0 and 1, but is {p:g}")
    return NormalDist().inv_cdf(p)


def _refuse_freedom(*freedoms: float) -> None:
    for df in freedoms:
        if not 1 <= df <= _MOST_FREEDOM:
            raise ValueError(f"the degrees of freedom must be from 1 to {_MOST_FREEDOM:,}, but are {df:g}")


@lru_cache(maxsize=4096)
def _t_cdf(t: float, df: float) -> float:
    import mpmath

    _refuse_freedom(df)
    if df * math.log1p(t * t / df) > _FAR_TAIL:  # the tail is smaller than any float
        return float(t > 0)
    with mpmath.workdps(25):
        tail = float(mpmath.betainc(df / 2, 0.5, 0, df / (df + mpmath.mpf(t) ** 2), regularized=True)) / 2
    return 1 - tail if t > 0 else tail


def _t_density(t: float, df: float) -> float:
    logarithm = math.lgamma((df + 1) / 2) - math.lgamma(df / 2) - (df + 1) / 2 * math.log1p(t * t / df)
    return math.exp(logarithm) / math.sqrt(df * math.pi)


def _t_inv(p: float, df: float) -> float:
    """Newton's method in the lower tail. From the normal value it closes in from one side, and never overshoots."""
    t, tail = -abs(_normal_inv(p)), min(p, 1 - p)
    for _ in range(_MOST_NEWTON_STEPS):
        excess = _t_cdf(t, df) - tail
        t -= excess / _t_density(t, df)
        if abs(excess) <= NOISE * tail:
            return -t if p > 0.5 else t
    raise ValueError(f"the probability {p:g} is too far into the tail for t_inv")


@lru_cache(maxsize=4096)
def _chi2_cdf(x: float, df: float) -> float:
    import mpmath

    _refuse_freedom(df)
    with mpmath.workdps(25):
        if x > df:
            return float(1 - mpmath.gammainc(df / 2, x / 2, regularized=True))
        return float(mpmath.gammainc(df / 2, 0, max(x, 0) / 2, regularized=True))


@lru_cache(maxsize=4096)
def _f_cdf(x: float, df1: float, df2: float) -> float:
    import mpmath

    _refuse_freedom(df1, df2)
    if x <= 0:
        return 0.0
    with mpmath.workdps(25):
        share = df1 * mpmath.mpf(x) / (df1 * mpmath.mpf(x) + df2)
        a, b, end = (df1 / 2, df2 / 2, share) if x <= 1 else (df2 / 2, df1 / 2, 1 - share)
        # The tail's series has only positive terms in this form, so it converges however many the degrees of freedom.
        scale = end**a * (1 - end) ** b / (a * mpmath.beta(a, b))
        tail = scale * mpmath.hyp2f1(a + b, 1, a + 1, end, maxterms=10**6) if float(scale) else 0
        return float(tail if x <= 1 else 1 - tail)


@lru_cache(maxsize=4096)
def _inverse(cdf: Callable[..., float], p: float, *freedoms: float) -> float:
    """Of a distribution of positive values. The root is sought between two powers of 2."""
    _normal_inv(p)
    high = 1.0
    while cdf(high, *freedoms) < p:
        high *= 2
    while high > 1e-300 and cdf(high / 2, *freedoms) > p:
        high /= 2
    return root(lambda x: (cdf(x, *freedoms), p), high / 2, high) if cdf(high / 2, *freedoms) < p else high / 2


def _poisson_pmf(k: float, mean: float) -> float:
    events = as_whole("a Poisson probability", k)
    if mean < 0:
        raise ValueError(f"a Poisson mean cannot be negative, but is {mean:g}")
    if events < 0 or not mean:
        return float(events == 0)
    return math.exp(events * math.log(mean) - mean - math.lgamma(events + 1))


def _poisson_cdf(k: float, mean: float) -> float:
    most = as_count("a Poisson probability", k) if k >= 0 else -1
    return min(1.0, math.fsum(_poisson_pmf(events, mean) for events in range(most + 1)))


def _binomial_pmf(k: float, n: float, p: float) -> float:
    successes, trials = as_whole("a binomial probability", k), as_count("a binomial probability", n)
    if not 0 <= p <= 1:
        raise ValueError(f"a probability must be from 0 to 1, but is {p:g}")
    if not 0 <= successes <= trials:
        return 0.0
    if p in (0, 1):
        return float(successes == trials * p)
    ways = math.log(math.comb(trials, successes))
    return math.exp(ways + successes * math.log(p) + (trials - successes) * math.log1p(-p))


def _binomial_cdf(k: float, n: float, p: float) -> float:
    most = min(as_whole("a binomial probability", k), as_count("a binomial probability", n))
    return min(1.0, math.fsum(_binomial_pmf(successes, n, p) for successes in range(most + 1)))


def _function(usage: str, about: str, call: Callable[..., float], symbol: str = "") -> Function:
    return Function(usage, about, call, signature([""] * (usage.count(",") + 1), ""), symbol)


DISTRIBUTIONS = (
    _function(
        "normal_cdf(z)",
        "The probability that a standard normal value is below z.",
        lambda z: math.erfc(-z / math.sqrt(2)) / 2,
        r"\Phi",
    ),
    _function("normal_inv(p)", "The z that has this probability below it.", _normal_inv, r"\Phi^{-1}"),
    _function("t_cdf(t, df)", "The probability that Student's t, with df degrees of freedom, is below t.", _t_cdf),
    _function("t_inv(p, df)", "The t that has this probability below it.", _t_inv),
    _function("chi2_cdf(x, df)", "The probability that chi-squared is below x.", _chi2_cdf),
    _function("chi2_inv(p, df)", "The chi-squared that has this probability below it.", partial(_inverse, _chi2_cdf)),
    _function("f_cdf(x, df1, df2)", "The probability that F is below x. df1 is that of the numerator.", _f_cdf),
    _function("f_inv(p, df1, df2)", "The F that has this probability below it.", partial(_inverse, _f_cdf)),
    _function("poisson_pmf(k, mean)", "The probability of k events, where so many are expected.", _poisson_pmf),
    _function("poisson_cdf(k, mean)", "The probability of k events or fewer.", _poisson_cdf),
    _function("binomial_pmf(k, n, p)", "The probability of k successes in n trials, each of chance p.", _binomial_pmf),
    _function("binomial_cdf(k, n, p)", "The probability of k successes or fewer.", _binomial_cdf),
)
