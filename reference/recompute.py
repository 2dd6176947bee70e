"""Recomputes the reference files and compares; README.md describes each recipe. It writes nothing.

Usage: python3 reference/recompute.py [values derivatives properties series claims fits compounds search]
"""
import csv
import json
import random
import re
import sys
import tomllib
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import mpmath as mp

import fitting
from models import PRECISE, Logs, Model, Number

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parent
Comparison = tuple[str, Any, Any]  # what is compared, its stored value and its recomputed one


def table(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((FOLDER / name).read_text().splitlines()))


def member(row: dict[str, Any]) -> tuple[Model, list[Number]]:
    return Model(row["model"]), fitting.doubles(row["params"].split(","))


def logit(p: Number) -> Number:
    return mp.log(p / (1 - mp.mpf(p)))


def partial(f: Callable[[Sequence[Number]], Number], point: Sequence[Number], *indices: int) -> Number:
    return mp.diff(lambda *values: f(values), point, [indices.count(k) for k in range(len(point))])


def values() -> Iterator[Comparison]:
    places = [logit(p) for p in (1e-60, 1e-12, 0.01, 0.5)] + [-logit(mp.mpf(10) ** -k) for k in (2, 12, 100, 1000)]
    for i, row in enumerate(table("values.csv")):
        model, point = member(row)
        logs = model.at(mp.mpf(float(row["x"])), point)
        found = dict(x=mp.nstr(model.quantile(places[i % 8], point), 6), logpdf=logs.pdf,
                     logcdf=logs.cdf, logsf=logs.sf, hazard=mp.exp(logs.pdf - logs.sf))
        yield from ((f"{row['model']} at {row['x']}: {key}", row[key], found[key]) for key in found)


def derivatives() -> Iterator[Comparison]:
    for row in json.loads((FOLDER / "derivatives.json").read_text()):
        model, point = member(row)
        for x, p in zip(row["data"], (1e-6, 0.1, 0.4, 0.7, 0.95, 1 - 1e-6)):
            yield f"{row['model']}: data", x, mp.nstr(model.quantile(logit(p), point), 4)
        height, score, information = fitting.expand(model, fitting.doubles(row["data"]), point)
        yield f"{row['model']}: loglik", row["loglik"], height
        for key, stored, found in (("score", row["score"], score),
                                   ("information", sum(row["information"], []), information)):
            yield from ((f"{row['model']}: {key}", *pair) for pair in zip(stored, found, strict=True))


def properties() -> Iterator[Comparison]:
    for row in table("properties.csv"):
        model, point = member(row)
        at = cache(lambda y: model.at(mp.exp(y), point))
        levels = (-150, -80, -40, -20, -10, -5, -2, -1, 0, 1, 2, 3, 5, 10, 20, 40, 80)
        edges = [mp.log(model.quantile(level, point)) for level in levels]

        def mean(f: Callable[[Number, Logs], Number], up_to: Number = mp.inf) -> Number:
            cuts = [y for y in edges if y < mp.log(up_to)] + [mp.log(up_to)] * mp.isfinite(up_to)
            return mp.quad(lambda y: f(mp.exp(y), at(y)) * mp.exp(y + at(y).pdf), cuts,
                           method="gauss-legendre", maxdegree=4)

        found = {f"m{r}": mean(lambda x, _: x**r) for r in (1, 2, 3, 4)}
        mu, median = found["m1"], model.quantile(0, point)
        central = {r: mean(lambda x, _: (x - mu) ** r) for r in (2, 3, 4)}
        lower_half = mean(lambda x, _: x, median)
        found.update(
            median=median, skewness=central[3] / central[2] ** 1.5, kurtosis=central[4] / central[2] ** 2,
            shannon=mean(lambda _, logs: -logs.pdf),
            renyi_1_25=-4 * mp.log(mean(lambda _, logs: mp.exp(logs.pdf / 4))),
            deviation_about_mean=2 * mean(lambda x, _: mu - x, mu),
            deviation_about_median=mu - 2 * lower_half, lorenz_at_half=lower_half / mu,
            mean_of_2nd_of_5=mean(lambda x, logs: 20 * x * mp.exp(logs.cdf + 3 * logs.sf)))
        yield from ((f"{row['model']}: {key}", row[key], found[key]) for key in list(row)[2:])


def generator(name: str, point: Sequence[Number]) -> tuple[Callable[[Number], Number], list[Number], bool]:
    """F as a function of G, its nearest poles, and whether it has a branch point at G = 1."""
    a, b = point[:2]
    if name.startswith(("oll", "noll")):
        b = a if name.startswith("oll") else b

        def denominator(g: Number) -> Number:
            return g**a + (1 - g) ** b

        # A zero has G^(2a) = (1 - G)^(2b), a polynomial equation for the rows that have a series.
        polynomial = mp.taylor(lambda g: g ** (2 * a) - (1 - g) ** (2 * b), 0, int(2 * max(a, b)))
        while not polynomial[-1]:
            polynomial.pop()
        poles = [g for g in mp.polyroots(polynomial[::-1]) if abs(denominator(g)) < 1e-20]
        return lambda g: g**a / denominator(g), poles, not mp.isint(b)
    if name.startswith("mo(oehl"):
        odds = [2 * (mp.atanh(a / (a - 1)) + 1j * mp.pi * k) / b for k in (-1, 0, 1)]
        return lambda g: 1 / (1 + 2 * a / mp.expm1(b * g / (1 - g))) if g else 0, [o / (1 + o) for o in odds], False
    return {"mo": (lambda g: g / (g + a * (1 - g)), [a / (a - 1)], False),
            "kw": (lambda g: 1 - (1 - g**a) ** b, [], False),
            "poisson": (lambda g: mp.expm1(a * g) / mp.expm1(a), [], False)}[name.split("(")[0]]


def series() -> Iterator[Comparison]:
    for row in table("series.csv"):
        model, point = member(row)
        name = f"{row['model']} at {row['params']}"
        # F ~ G^power at 0, and there is no series in whole powers unless that one is whole.
        baseline, own = model.layers[-1], point[-len(model.own[-1]):]
        near, nearer = mp.mpf("1e-200"), mp.mpf("1e-300")
        power = ((model.at(near, point).cdf - model.at(nearer, point).cdf)
                 / (baseline(PRECISE, near, *own).cdf - baseline(PRECISE, nearer, *own).cdf))
        if abs(power - mp.nint(power)) > 1e-9:
            yield name, row["classical"], "undefined"
            continue
        cdf, poles, branches = generator(row["model"], point)
        nearest = min(map(abs, poles), default=mp.inf)
        yield name, row["classical"], "converges" if nearest > 1 + 1e-12 else "diverges"
        yield name + ": radius", float(row["radius"]), mp.nstr(min(nearest, 1) if branches else nearest, 10)
        yield from ((f"{name}: c{k}", row[f"c{k}"], c) for k, c in enumerate(mp.taylor(cdf, 0, 6)))


def printed(formula: str, let: dict[str, str], names: dict[str, Number], sample: list[Number]) -> Number:
    """Evaluates a formula of a claims file, as Python."""
    def python(text: str) -> str:
        text = re.sub(r"\b[A-Za-z]\w*", lambda word: f"({python(let[word[0]])})" if word[0] in let else word[0], text)
        return " ".join(text.split())

    code = re.sub(r"\b\d+(\.\d+)?", r"mpf('\g<0>')", python(formula))
    code = re.sub(r"\blambda\b", "lambda_", code).replace("^", "**").replace("sum(", "total(lambda x: ")
    scope = dict(exp=mp.exp, log=mp.log, sqrt=mp.sqrt, pi=mp.pi, Phi=mp.ncdf, phi=mp.npdf, mpf=mp.mpf,
                 total=lambda term: mp.fsum(map(term, sample)), x=sample[0], n=len(sample), __builtins__={})
    return eval(code, scope | names)


def holds(claim: dict[str, str], file: dict[str, Any], draws: random.Random) -> bool:
    model = Model(claim.get("model", file["model"]))
    point = [mp.mpf(draws.uniform(0.8, 2)) for _ in model.names]
    sample = [mp.mpf(draws.uniform(0.1, 0.7)) for _ in range(4)]
    quantity, *variables = re.findall(r"\w+", claim["of"].removeprefix("d("))

    def truth(values: Sequence[Number]) -> Number:
        logs = model.at(sample[0], values)
        return dict(pdf=mp.exp(logs.pdf), logpdf=logs.pdf, cdf=mp.exp(logs.cdf), sf=mp.exp(logs.sf),
                    hazard=mp.exp(logs.pdf - logs.sf), quantile=sample[0],
                    loglik=model.loglik(sample, values))[quantity]

    names = dict(zip(model.names, point), p=mp.exp(model.at(sample[0], point).cdf))
    true = partial(truth, point, *[model.names.index(v.replace("lambda", "lambda_")) for v in variables])
    return bool(abs(printed(claim["formula"], file["let"], names, sample) - true) <= 1e-30 * abs(true))


def claims() -> Iterator[Comparison]:
    draws = random.Random(1)
    for row in table("claims.csv"):
        file = tomllib.loads((ROOT / "examples/claims" / row["file"]).read_text("utf-8"))
        claim = next(claim for claim in file["claim"] if claim["name"] == row["claim"])
        verdict = "holds" if all(holds(claim, file, draws) for _ in range(10)) else "refuted"
        yield f"{row['file']}: {row['claim']}", row["verdict"], verdict


def fitted_rows() -> Iterator[tuple[str, dict[str, Any], Model, list[Number]]]:
    for row in json.loads((FOLDER / "fits.json").read_text()):
        data = (ROOT / "examples/data" / f"{row['data']}.csv").read_text().split()[1:]
        yield f"{row['label']} on {row['data']}", row, Model(row["model"]), fitting.doubles(data)


def fits() -> Iterator[Comparison]:
    for name, row, model, data in fitted_rows():
        at_printed = model.loglik(data, fitting.doubles(row["printed"]["estimates"]))
        yield name + ": loglik_at_printed", row["loglik_at_printed"], at_printed
        if stored := row["regular"]:
            point = fitting.doubles(stored["estimates"])
            found = fitting.describe(model, data, point)
            yield name + ": rise", 1, 1 + found.pop("rise")
            yield from ((name + ": se", *pair) for pair in zip(stored["se"], found.pop("se")))
            yield from ((f"{name}: {key}", stored[key], value) for key, value in found.items())


def search() -> Iterator[Comparison]:
    for name, row, model, data in fitted_rows():
        best = fitting.best_regular_maximum(model, data, row["printed"]["estimates"])
        stored = row["regular"]["loglik"] if row["regular"] else None
        if stored is not None and (best is None or best < stored - 1e-5):
            print(f"  {name}: these starts miss the stored maximum")
        else:
            yield name, "none" if stored is None else stored, "none" if best is None else best


def compounds() -> Iterator[Comparison]:
    file = next(ROOT.glob("symbolic/src/test/resources/**/compounds.csv"))
    for row in csv.reader(file.read_text().splitlines()[2:]):
        x = mp.mpf(float(row[0]))
        found = [1 / (1 + mp.exp(-x)), mp.log1p(mp.exp(x)), mp.log1p(-mp.exp(-abs(x)))]
        # log(1 - exp(-exp(x))) and its derivatives, which past x = 20 are 0 as doubles
        z = mp.exp(min(x, 20))
        slope = z / mp.expm1(z)
        found += [mp.log(-mp.expm1(-z)), slope, slope * (1 - z - slope)]
        # log((exp(x) - 1)/x) and its derivatives
        found += [mp.log(mp.expm1(x) / x), -1 / mp.expm1(-x) - 1 / x,
                  1 / x**2 - 1 / (2 * mp.sinh(x / 2)) ** 2] if x else [0, 0.5, mp.mpf(1) / 12]
        for column, (stored, value) in enumerate(zip(row[1:], found, strict=True), 2):
            yield f"x = {row[0]}, column {column}", float(stored), float(value)


# Each recipe, with its digits and the relative difference that it allows.
RECIPES: dict[Callable[[], Iterator[Comparison]], tuple[int, float]] = {
    values: (60, 1e-15), derivatives: (60, 1e-15), properties: (20, 1e-14), series: (60, 1e-14),
    claims: (60, 0), fits: (80, 1e-8), compounds: (1400, 0), search: (40, 1e-8)}


def difference(stored: Any, found: Any) -> Number:
    try:
        stored, found = mp.mpf(stored), mp.mpf(found)
    except ValueError:  # a verdict
        return 0 if stored == found else mp.inf
    if float(stored) == float(found) and not mp.isnormal(stored):
        return 0
    return abs(stored - found) / max(abs(stored), abs(found))


def main(names: list[str]) -> int:
    recipes = {recipe.__name__: recipe for recipe in RECIPES}
    if not set(names) <= set(recipes):
        sys.exit(__doc__)
    status = 0
    for name in names or recipes:
        mp.mp.dps, tolerance = RECIPES[recipes[name]]
        differences = []
        for what, stored, found in recipes[name]():
            differences.append(difference(stored, found))
            if not differences[-1] <= tolerance:
                print(f"  {what} is stored as {stored}, but comes out as {mp.nstr(found, 17)}")
                status = 1
        print(f"{name}: {len(differences)} compared, greatest relative difference {float(max(differences)):.1e}", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
