"""The normal, Student's t and binomial distributions."""

import math
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist

from qgen.solver.functions import NOISE, Function, signature
from qgen.solver.whole_numbers import as_count, as_whole

_MOST_FREEDOM = 10_000
_MOST_NEWTON_STEPS = 200
_FAR_TAIL = 1500


def _normal_inv(p: float) -> float:
    if not 0 < p < 1:
        raise ValueError(f"a probability here must lie between 0 and 1, but is {p:g}")
    return NormalDist().inv_cdf(p)


@lru_cache(maxsize=4096)
def _t_cdf(t: float, df: float) -> float:
    import mpmath

    if not 1 <= df <= _MOST_FREEDOM:
        raise ValueError(f"the degrees of freedom must be from 1 to {_MOST_FREEDOM:,}, but are {df:g}")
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
    _function("binomial_pmf(k, n, p)", "The probability of k successes in n trials, each of chance p.", _binomial_pmf),
    _function("binomial_cdf(k, n, p)", "The probability of k successes or fewer.", _binomial_cdf),
)
