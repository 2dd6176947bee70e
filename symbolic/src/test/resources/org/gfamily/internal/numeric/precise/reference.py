"""Writes values.tsv with mpmath 1.3: python3 reference.py"""
from re import sub
from mpmath import *

mp.dps = 200
NAMES = dict(globals(), Phi=ncdf, phi=npdf, trigamma=lambda x: psi(1, x), lgamma=lambda x: log(abs(gamma(x))),
             gammaP=lambda a, z: gammainc(a, 0, z, regularized=True),
             gammaQ=lambda a, z: gammainc(a, z, regularized=True),
             betaI=lambda z, a, b: betainc(a, b, 0, z, regularized=True))
FORMULAS = [f"{f}({x})" for f in "exp expm1 sin cos tan sec csc cot atan tanh sinh cosh erf erfc Phi phi gamma lgamma digamma trigamma".split()
            for x in ["-41.3", "-0.7", "1e-30", "0.002", "2.5", "7", "1234.56"]]
FORMULAS += [f"{f}({x})" for f in ["log", "log1p", "sqrt"] for x in ["1e-300", "0.6", "1.0001", "1.4", "1e77"]]
FORMULAS += [f"{f}({x})" for f in ["asin", "acos", "atanh"] for x in ["-0.9999", "-0.7", "1e-30", "0.002", "0.6", "0.9999"]]
FORMULAS += [f"{f}({x})" for f in ["asin", "acos"] for x in ["-1", "1"]]
FORMULAS += [f"asinh({x})" for x in ["-1e200", "-41.3", "-0.7", "1e-30", "0.002", "2.5", "1e9"]]
FORMULAS += [f"acosh({x})" for x in ["1", "1.0001", "1.4", "2.5", "1234.56", "1e200"]]
FORMULAS += [f"abs({x})" for x in ["-41.3", "-0.7", "1e-30", "2.5"]]
FORMULAS += [f"{f}({a}, {z})" for f in ["gammaP", "gammaQ"] for a in ["1e-10", "0.5", "3", "140.5"]
             for z in ["1e-20", "1.7", "60", "139", "5000"]]
FORMULAS += [f"betaI({z}, {a}, {b})" for z in ["1e-20", "0.3", "0.5", "0.999"]
             for a, b in [("1e-8", "0.2"), ("2", "3"), ("0.4", "900"), ("300.5", "410")]]
FORMULAS += ["pi", "2.5^-3.7", "(-1.5)^7", "0.999^1e9", "exp(-1e15)", "sin(1e22)", "lgamma(1e30)", "abs(-2/3)"]

with open("values.tsv", "w") as file:
    for formula in FORMULAS:
        code = sub(r"\b\d[\d.]*(e-?\d+)?", lambda m: f"mpf('{m[0]}')", formula).replace("^", "**")
        print(formula, nstr(+eval(code, NAMES), 90, min_fixed=0, max_fixed=0).replace("e+", "e"), sep="\t", file=file)
