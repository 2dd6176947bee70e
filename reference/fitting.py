"""Maximum likelihood for recompute.py: a search in doubles, and its confirmation in mpmath."""
from collections.abc import Sequence
from typing import Any

import mpmath as mp
import numpy as np
from scipy import optimize

from models import DOUBLES, Model, Number, poisson

STARTS = 20


def doubles(numbers: Sequence[Any]) -> list[Number]:
    return [mp.mpf(float(number)) for number in numbers]


def expand(model: Model, data: Sequence[Number], point: Sequence[Number]) -> tuple[Number, mp.matrix, mp.matrix]:
    """The log-likelihood, score and observed information, by central differences."""
    size = len(point)
    steps = [abs(value) * mp.mpf(10) ** -(mp.mp.dps // 4) for value in point]

    def at(sign: int, *moved: int) -> Number:
        return model.loglik(data, [value + sign * steps[k] * (k in moved) for k, value in enumerate(point)])

    height, score, information = at(0), mp.matrix(size, 1), mp.matrix(size, size)
    bends = []
    for i in range(size):
        up, down = at(1, i), at(-1, i)
        bends.append(2 * height - up - down)
        score[i], information[i, i] = (up - down) / (2 * steps[i]), bends[i] / steps[i] ** 2
        for j in range(i):
            both = 2 * height - at(1, i, j) - at(-1, i, j)
            information[i, j] = information[j, i] = (both - bends[i] - bends[j]) / (2 * steps[i] * steps[j])
    return height, score, information


def ranges(model: Model) -> list[str]:
    return ["real" if layer is poisson else "unit" if name == "t" else "positive"
            for layer, names in zip(model.layers, model.own) for name in names]


def curvatures(model: Model, point: Sequence[Number], information: mp.matrix) -> list[Number]:
    """The information's eigenvalues in the free coordinates, in rising order."""
    scale = mp.diag([{"real": mp.hypot(1, value), "unit": 1 - value**2, "positive": value}[kind]
                     for kind, value in zip(ranges(model), point)])
    return sorted(mp.eigsy(scale * information * scale, eigvals_only=True))


def describe(model: Model, data: Sequence[Number], point: Sequence[Number]) -> dict[str, Any]:
    """A regular maximum's figures, and the rise that a Newton step from it promises."""
    height, score, information = expand(model, data, point)
    covariance, bends = information**-1, curvatures(model, point, information)
    n = len(data)
    cdfs = sorted(mp.exp(model.at(x, point).cdf) for x in data)
    # Chen and Balakrishnan (1995): the statistics of the standardized normal scores.
    scores = [mp.sqrt(2) * mp.erfinv(2 * p - 1) for p in cdfs]
    mean = mp.fsum(scores) / n
    deviation = mp.sqrt(mp.fsum((y - mean) ** 2 for y in scores) / (n - 1))
    u = [mp.ncdf((y - mean) / deviation) for y in scores]
    w2 = mp.fsum((u[i] - (i + 0.5) / n) ** 2 for i in range(n)) + 1 / (12 * n)
    a2 = -n - mp.fsum((2 * i + 1) * mp.log(u[i] * (1 - u[n - 1 - i])) for i in range(n)) / n
    return dict(
        rise=(score.T * covariance * score)[0] / 2 if bends[0] > 0 else mp.inf,
        loglik=height, se=[mp.sqrt(covariance[k, k]) for k in range(len(point))],
        ks=max(max((i + 1) / n - p, p - i / n) for i, p in enumerate(cdfs)),
        w_star=w2 * (1 + 0.5 / n), a_star=a2 * (1 + 0.75 / n + 2.25 / n**2),
        condition=bends[-1] / bends[0])


def best_regular_maximum(model: Model, data: Sequence[Number], printed: Sequence[float]) -> Number | None:
    """The greatest log-likelihood at a regular maximum that the starts lead to."""
    kinds, x = ranges(model), np.array(data, float)
    inward = {"real": np.sinh, "unit": np.tanh, "positive": np.exp}
    outward = {"real": np.arcsinh, "unit": np.arctanh, "positive": np.log}

    def parameters(free: np.ndarray) -> list[Number]:
        return [inward[kind](value) for kind, value in zip(kinds, free)]

    def depth(free: np.ndarray) -> tuple[float, np.ndarray]:
        """Minus the log-likelihood, and its gradient by central differences."""
        moves = 1e-5 * np.eye(len(free))
        points = free + np.vstack([0 * free, moves, -moves])
        depths = -model.at(x, parameters(points.T[:, :, None]), DOUBLES).pdf.sum(axis=1)
        if not np.isfinite(depths).all():
            return 1e100, 0 * free
        return depths[0], (depths[1:len(free) + 1] - depths[len(free) + 1:]) / 2e-5

    centre = np.array([outward[kind](value) for kind, value in zip(kinds, printed)])
    draws = np.random.default_rng(1)
    starts = [centre + draws.normal(0, 2 * k / STARTS, len(centre)) for k in range(STARTS)]
    with np.errstate(all="ignore"):
        ends = [optimize.minimize(depth, start, jac=True, options=dict(maxiter=300)) for start in starts]
    level = {round(end.fun, 3): end for end in sorted(ends, key=lambda end: -end.fun)
             if end.fun < 1e100 and abs(end.jac).max() < 1e-3}
    for _, end in sorted(level.items()):
        height = confirm(model, data, doubles(parameters(end.x)))
        if height is not None:
            return height
    return None


def confirm(model: Model, data: Sequence[Number], point: list[Number]) -> Number | None:
    """The log-likelihood where Newton's steps vanish, if they do and the point is a maximum."""
    for _ in range(5):
        height, score, information = expand(model, data, point)
        bends = curvatures(model, point, information)
        if bends[0] <= 1e-15 * bends[-1]:
            return None
        change = [step / value for step, value in zip(information**-1 * score, point)]
        if max(map(abs, change)) < 1e-5:
            return height
        if max(map(abs, change)) > 0.2:
            return None
        point = [value * (1 + share) for value, share in zip(point, change)]
    return None
