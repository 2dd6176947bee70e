"""Writes symbolic/src/test/resources/org/gfamily/model/published-values.csv.

Evaluates the formulas of published.toml exactly as typed, with mpmath at 1,200 digits, at the places
where the cdf or its complement is near each of LEVELS. Run from the project's root.
"""
import re
import tomllib

import mpmath as mp

FOLDER = "symbolic/src/test/resources/org/gfamily/model/"
LAYERS = tomllib.load(open(FOLDER + "published.toml", "rb"))
FUNCTIONS = {name: getattr(mp, name) for name in "exp log sqrt sin cos tan atan sinh tanh erf pi mpf".split()}
FUNCTIONS["Phi"] = mp.ncdf
LEVELS = [-138, -27, -1, 1, 27, 230, 2302]  # log odds
VALUES = [1.7, 0.6, 2.3]


def function(layer, argument):
    names = [re.search(r"[^\W\d]+", text).group() for text in layer.get("parameters", [])]
    values = [0.3 if "< 1" in text else value for text, value in zip(layer.get("parameters", []), VALUES)]
    text = layer.get("cdf") or ("1 - (%s)" % layer["sf"] if "sf" in layer else "1 - exp(-(%s))" % layer["cumhazard"])
    code = compile(re.sub(r"(\d+)", r"mpf(\1)", text).replace("^", "**"), "cdf", "eval")
    return values, lambda at: eval(code, FUNCTIONS, {argument: at, **{n: mp.mpf(v) for n, v in zip(names, values)}})


def rows(name, values, cdf, place):
    for level in LEVELS:
        mp.mp.dps = 60 + max(level, -3 * level) // 2
        low, high = -600, 600
        for _ in range(26):
            middle = (low + high) / 2
            # Outward from the centre, since far tails are too dear to evaluate.
            middle = max(min(middle, 1.5 * max(low, 0) + 1), 1.5 * min(high, 0) - 1)
            value = cdf(mp.mpf(place(middle)))
            if value <= 0 or (value < 1 and mp.log(value / (1 - value)) < level):
                low = middle
            else:
                high = middle
        mp.mp.dps = 1200
        x = mp.mpf(float("%.6g" % place(low)))
        value, step = cdf(x), x * mp.mpf(10) ** -40
        if isinstance(value, mp.mpf) and mp.mpf(10) ** -1100 < value < 1 - mp.mpf(10) ** -1100 and float(x) not in (1, 2.3):
            density = (cdf(x + step) - cdf(x - step)) / (2 * step)
            numbers = [mp.log(density), mp.log(value), mp.log(1 - value), density / (1 - value)]
            yield ",".join([name, '"%s"' % ",".join(map(str, values)), repr(float(x))] + [repr(float(n)) for n in numbers])


def models():
    for name, layer in LAYERS["generator"].items():
        values, generator = function(layer, "G")
        yield name + "(weibull)", values + [1.3, 2], lambda x: generator(-mp.expm1(-((x / 2) ** mp.mpf(1.3)))), mp.exp
    for name, layer in LAYERS["baseline"].items():
        values, cdf = function(layer, "x")
        place = {"-inf": mp.sinh, "m": lambda y: mp.mpf(2.3) + mp.exp(y)}.get(layer.get("support", ["0"])[0], mp.exp)
        yield name, values, cdf, (lambda y: 1 / (1 + mp.exp(-y))) if layer.get("support") == ["0", "1"] else place


with open(FOLDER + "published-values.csv", "w") as out:
    print("# Made by reference/published_values.py with mpmath.", file=out)
    print("model,params,x,logpdf,logcdf,logsf,hazard", file=out)
    for model in models():
        for row in rows(*model):
            print(row, file=out)
