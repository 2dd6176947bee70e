"""The distributions of the reference files, written apart from gfamily's catalogue.

The cdfs are those of docs/models.md, and the densities are differentiated by hand. Both tails are
carried as logarithms. `m` is the arithmetic: PRECISE for one point, or DOUBLES for arrays.
"""
import inspect
from collections.abc import Callable, Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple

import mpmath as mp
import numpy as np
from scipy import special

Number = Any  # an mpf, or an array of doubles
Arithmetic = SimpleNamespace


class Logs(NamedTuple):
    cdf: Number
    sf: Number
    pdf: Number


PRECISE = Arithmetic(
    exp=mp.exp, log=mp.log, expm1=mp.expm1, log1p=mp.log1p, erf=mp.erf, lgamma=mp.loggamma,
    log_erfc=lambda z: mp.log(mp.erfc(z)),
    log1pexp=lambda u: mp.log1p(mp.exp(u)),
    gamma_p=lambda a, z: mp.gammainc(a, 0, z, regularized=True),
    gamma_q=lambda a, z: mp.gammainc(a, z, regularized=True),
    beta_i=lambda a, b, z: mp.betainc(a, b, 0, z, regularized=True),
    choose=lambda condition, first, second: first() if condition else second())
DOUBLES = Arithmetic(
    exp=np.exp, log=np.log, expm1=np.expm1, log1p=np.log1p, erf=special.erf, lgamma=special.gammaln,
    log_erfc=lambda z: np.log(2) + special.log_ndtr(-np.sqrt(2) * z),
    log1pexp=lambda u: np.logaddexp(0, u),
    gamma_p=special.gammainc, gamma_q=special.gammaincc, beta_i=special.betainc,
    choose=lambda condition, first, second: np.where(condition, first(), second()))


def other_tail(m: Arithmetic, u: Number) -> Number:
    """log(1 - exp(u))"""
    return m.choose(u < -1, lambda: m.log1p(-m.exp(u)), lambda: m.log(-m.expm1(u)))


def from_sf(m: Arithmetic, log_sf: Number, log_pdf: Number) -> Logs:
    return Logs(other_tail(m, log_sf), log_sf, log_pdf)


def from_odds(m: Arithmetic, log_odds: Number, log_slope: Number) -> Logs:
    """From log(F/(1 - F)) and the log of its derivative."""
    cdf, sf = -m.log1pexp(-log_odds), -m.log1pexp(log_odds)
    return Logs(cdf, sf, cdf + sf + log_slope)


def from_smaller(m: Arithmetic, is_lower: Any, log_cdf: Callable[[], Number],
                 log_sf: Callable[[], Number], log_pdf: Number) -> Logs:
    """Computes the tail that is named, and the other from it."""
    tail = m.choose(is_lower, log_cdf, log_sf)
    other = other_tail(m, tail)
    return Logs(m.choose(is_lower, lambda: tail, lambda: other),
                m.choose(is_lower, lambda: other, lambda: tail), log_pdf)


# Baselines take x.

def weibull(m: Arithmetic, x: Number, shape: Number, scale: Number) -> Logs:
    z = (x / scale) ** shape
    return from_sf(m, -z, m.log(shape * z / x) - z)


def weibull_rate(m: Arithmetic, x: Number, gamma: Number, omega: Number) -> Logs:
    return weibull(m, x, omega, gamma ** (-1 / omega))


def exponential(m: Arithmetic, x: Number, lambda_: Number) -> Logs:
    return from_sf(m, -lambda_ * x, m.log(lambda_) - lambda_ * x)


def chen(m: Arithmetic, x: Number, lambda_: Number, beta: Number) -> Logs:
    z = x**beta
    sf = -lambda_ * m.expm1(z)
    return from_sf(m, sf, m.log(lambda_ * beta * z / x) + z + sf)


def ghn(m: Arithmetic, x: Number, theta: Number, lambda_: Number) -> Logs:
    z = (x / theta) ** lambda_ * m.exp(-m.log(2) / 2)
    pdf = m.log(2 * lambda_ * z / x) - m.lgamma(0.5) - z * z
    return from_smaller(m, z < 0.5, lambda: m.log(m.erf(z)), lambda: m.log_erfc(z), pdf)


def shanker(m: Arithmetic, x: Number, theta: Number) -> Logs:
    return from_sf(m, m.log1p(theta * x / (theta**2 + 1)) - theta * x,
                   m.log(theta**2 * (theta + x) / (theta**2 + 1)) - theta * x)


def lindley(m: Arithmetic, x: Number, theta: Number) -> Logs:
    return from_sf(m, m.log1p(theta * x / (theta + 1)) - theta * x,
                   m.log(theta**2 * (1 + x) / (theta + 1)) - theta * x)


def nwl(m: Arithmetic, x: Number, alpha: Number, theta: Number) -> Logs:
    def beyond(rate: Number, start: Number) -> Number:  # the integral of (1 + t) exp(-rate t)
        return (1 + rate * (1 + start)) * m.exp(-rate * start) / rate**2

    total = alpha * (alpha * theta + alpha + theta + 2) / (theta * (1 + alpha)) ** 2
    return from_sf(m, m.log((beyond(theta, x) - beyond(theta * (1 + alpha), x)) / total),
                   m.log((1 + x) * -m.expm1(-alpha * theta * x) / total) - theta * x)


def loglogistic1(m: Arithmetic, x: Number, c: Number) -> Logs:
    return from_odds(m, c * m.log(x), m.log(c / x))


def frechet(m: Arithmetic, x: Number, shape: Number, scale: Number) -> Logs:
    z = (scale / x) ** shape
    return Logs(-z, other_tail(m, -z), m.log(shape * z / x) - z)


def uniform(m: Arithmetic, x: Number, theta: Number) -> Logs:
    return Logs(m.log(x / theta), m.log1p(-x / theta), -m.log(theta))


# Generators take the inner layer's logarithms.

def exp(m: Arithmetic, g: Logs, a: Number) -> Logs:
    return Logs(a * g.cdf, other_tail(m, a * g.cdf), m.log(a) + (a - 1) * g.cdf + g.pdf)


def lehmann2(m: Arithmetic, g: Logs, a: Number) -> Logs:
    return from_sf(m, a * g.sf, m.log(a) + (a - 1) * g.sf + g.pdf)


def kw(m: Arithmetic, g: Logs, a: Number, b: Number) -> Logs:
    return lehmann2(m, exp(m, g, a), b)


def noll(m: Arithmetic, g: Logs, gamma: Number, delta: Number) -> Logs:
    slope = m.log(gamma * m.exp(g.sf) + delta * m.exp(g.cdf)) + g.pdf - g.cdf - g.sf
    return from_odds(m, gamma * g.cdf - delta * g.sf, slope)


def oll(m: Arithmetic, g: Logs, alpha: Number) -> Logs:
    return noll(m, g, alpha, alpha)


def goll(m: Arithmetic, g: Logs, alpha: Number, theta: Number) -> Logs:
    return oll(m, exp(m, g, theta), alpha)


def mo(m: Arithmetic, g: Logs, delta: Number) -> Logs:
    return from_odds(m, g.cdf - g.sf - m.log(delta), g.pdf - g.cdf - g.sf)


def oehl(m: Arithmetic, g: Logs, lambda_: Number) -> Logs:
    z = lambda_ * m.exp(g.cdf - g.sf)  # the odds of F are (exp(z) - 1)/2
    rest = other_tail(m, -z)
    return from_odds(m, z + rest - m.log(2), m.log(lambda_) + g.pdf - 2 * g.sf - rest)


def poisson(m: Arithmetic, g: Logs, beta: Number) -> Logs:
    cdf, sf = m.exp(g.cdf), m.exp(g.sf)
    return from_smaller(m, cdf < 0.5, lambda: m.log(m.expm1(beta * cdf) / m.expm1(beta)),
                        lambda: m.log(m.expm1(-beta * sf) / m.expm1(-beta)),
                        m.log(beta / m.expm1(beta)) + beta * cdf + g.pdf)


def alpha_power(m: Arithmetic, g: Logs, alpha: Number) -> Logs:
    return poisson(m, g, m.log(alpha))


def transmuted(m: Arithmetic, g: Logs, t: Number) -> Logs:
    cdf, sf = m.exp(g.cdf), m.exp(g.sf)
    return from_smaller(m, cdf < 0.5, lambda: g.cdf + m.log1p(t * sf),
                        lambda: g.sf + m.log1p(-t * cdf), g.pdf + m.log1p(t * (sf - cdf)))


def beta(m: Arithmetic, g: Logs, a: Number, b: Number) -> Logs:
    pdf = (a - 1) * g.cdf + (b - 1) * g.sf + g.pdf + m.lgamma(a + b) - m.lgamma(a) - m.lgamma(b)
    return from_smaller(m, g.cdf < g.sf, lambda: m.log(m.beta_i(a, b, m.exp(g.cdf))),
                        lambda: m.log(m.beta_i(b, a, m.exp(g.sf))), pdf)


def gamma_tx(m: Arithmetic, g: Logs, a: Number, b: Number) -> Logs:
    z = -g.sf / b
    pdf = (a - 1) * m.log(z) - z - m.lgamma(a) - m.log(b) + g.pdf - g.sf
    return from_smaller(m, z < a, lambda: m.log(m.gamma_p(a, z)), lambda: m.log(m.gamma_q(a, z)), pdf)


def gamma_zb(m: Arithmetic, g: Logs, a: Number) -> Logs:
    return gamma_tx(m, g, a, 1)


class Model:
    """Layers by their name in gfamily, such as noll(chen), with parameters outermost first."""

    def __init__(self, name: str) -> None:
        self.layers = [globals()[word.replace("-", "_")] for word in name.rstrip(")").split("(")]
        self.own = [list(inspect.signature(layer).parameters)[2:] for layer in self.layers]
        self.names = [name for names in self.own for name in names]

    def at(self, x: Number, values: Sequence[Number], m: Arithmetic = PRECISE) -> Logs:
        result, end = x, len(values)
        for layer, names in zip(self.layers[::-1], self.own[::-1]):
            result = layer(m, result, *values[end - len(names):end])
            end -= len(names)
        return result

    def loglik(self, data: Sequence[Number], values: Sequence[Number]) -> Number:
        return mp.fsum(self.at(x, values).pdf for x in data)

    def quantile(self, log_odds: Number, values: Sequence[Number]) -> Number:
        """Where log(F/(1 - F)) has this value, by bisection in log x."""
        def is_below(y: Number) -> bool:
            logs = self.at(mp.exp(y), values)
            return bool(logs.cdf - logs.sf < log_odds)

        low, high = mp.mpf(-1), mp.mpf(0)
        while not is_below(low):
            low *= 2
        while is_below(high):  # in short steps, since a far upper tail is dear
            high += 0.5
        for _ in range(64):
            middle = (low + high) / 2
            low, high = (middle, high) if is_below(middle) else (low, middle)
        return mp.exp(low)
