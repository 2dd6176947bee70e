"""Writes the CSV files of this folder with mpmath 1.3: python3 reference.py

Derivatives are central differences at 130 digits. Shapes from 1e4 on, where mpmath's own
functions give up, use Gauss-Legendre quadrature of the density.
"""
from itertools import product
from mpmath import *
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 130
NODES = GaussLegendre(mp).calc_nodes(4, mp.prec)


def log_tail(log_density, at, slope, curvature):
    """The log of the integral from a point, away from the mode."""
    width = -sign(slope) * 4 / (abs(slope) + 2 * sqrt(curvature))
    top = log_density(at)
    return top + log(abs(width) * fsum(w * exp(log_density(at + width * (2 * k + 1 + x)) - top)
                                       for k in range(12) for x, w in NODES))


def both(log_p, is_lower):
    other = log1p(-exp(log_p)) if log_p > -5000 else mpf(0)
    return (log_p, other) if is_lower else (other, log_p)


def gamma_tails(a, u):
    z = exp(u)
    if a >= 1e4 and abs(z - a) < a / 2:
        norm = loggamma(a)
        return both(log_tail(lambda v: a * v - exp(v) - norm, u, a - z, z), z < a)
    if z < a:
        return both(a * u - z - loggamma(a + 1) + log(hyp1f1(1, a + 1, z)), True)
    if z < 100:
        with workdps(200):
            return both(a * u - z - loggamma(a + 1) + log(hyp1f1(1, a + 1, z)), True)
    if a >= 1e4:
        return both((a - 1) * u - z - loggamma(a) + log(fsum(ff(a - 1, k) / z**k for k in range(40))), False)
    return both(log(gammainc(a, z, regularized=True)), False)


def beta_tails(t, a, b):
    x, y = 1 / (1 + exp(-t)), 1 / (1 + exp(t))
    norm = loggamma(a) + loggamma(b) - loggamma(a + b)
    density = lambda v: -a * log1p(exp(-v)) - b * log1p(exp(v)) - norm
    if min(a, b) >= 1e4 and abs(t) < 20:
        return both(log_tail(density, t, a * y - b * x, (a + b) * x * y), a * y > b * x)
    if t > 0:
        return beta_tails(-t, b, a)[::-1]
    if b * x > a + 1e4:
        return both(log_tail(density, t, a * y - b * x, (a + b) * x * y), False)
    with workdps(int(150 + b * x)):
        x = 1 / (1 + exp(-t))
        norm = loggamma(a) + loggamma(b) - loggamma(a + b)
        total = term = n = 1
        while term > total * eps:
            term *= (a + b + n - 1) * x / (a + n)
            total, n = total + term, n + 1
        return both(density(t) - log(a) + log(total), True)


def partials(f, point):
    """For each output of f: the value, the gradient, and the Hessian's lower triangle by rows."""
    n, h, seen = len(point), mpf(10) ** -24, {}

    def at(*moves):
        shift = tuple(sum(s for i, s in moves if i == k) for k in range(n))
        if shift not in seen:
            seen[shift] = matrix(f(*[mpf(p) + s * h for p, s in zip(point, shift)]))
        return seen[shift]

    rows = [at()] + [(at((i, 1)) - at((i, -1))) / (2 * h) for i in range(n)]
    pure = [at((i, 1)) + at((i, -1)) - 2 * at() for i in range(n)]
    for i in range(n):
        rows += [(at((i, 1), (j, 1)) + at((i, -1), (j, -1)) - 2 * at() - pure[i] - pure[j]) / (2 * h * h)
                 for j in range(i)] + [pure[i] / (h * h)]
    return [[row[k] for row in rows] for k in range(len(rows[0]))]


def write(name, header, rows):
    with open(name, "w") as file:
        print(header, file=file)
        for row in rows:
            print(",".join(repr(float(v)) for v in row), file=file)


def gamma_rows():
    for a in [1e-10, 1e-3, 0.5, 0.99, 1, 3, 11.5, 150, 1e5, 1e9]:
        middle = [float(log(a) + k / sqrt(a)) for k in (-6, -0.7, 0.001, 1.3)] if a >= 1 else [-2, 0.4, 0.41]
        for u in [-1e12, -40, 3.3, 700] + middle:
            with workdps(130 + 320 * (u == 700)):
                lower, upper = partials(gamma_tails, (a, u))
            yield [a, u] + lower + upper


def beta_rows():
    for a, b in [(1e-10, 1e-10), (1e-10, 2), (3, 1e-10), (1e-6, 1e9), (1e9, 0.3), (0.5, 0.5), (0.9, 0.2),
                 (1, 1), (2, 3), (0.3, 40), (250, 7.5), (4, 1e9), (1e5, 3e5), (1e9, 1e9)]:
        centre, spread = log((a + 1) / mpf(b + 1)), sqrt(1 / mpf(a + 1) + 1 / mpf(b + 1))
        for t in [-1e12, -45, 45, 1e12] + [float(centre + k * spread) for k in (-4, -0.6, 0.001, 0.5, 3)]:
            yield [t, a, b] + partials(beta_tails, (t, a, b))[0]


write("log-normal-cdf.csv", "z,value,z,zz",
      ([z] + partials(lambda v: [log(ncdf(v)) if v < 0 else log1p(-ncdf(-v))], [z])[0]
       for z in [-1e12, -1e4, -40, -12, -6.01, -5.99, -1, 0, 0.5, 3, 9, 30]))
write("polygamma.csv", "k,x,value",
      ([k, x, psi(k, x)] for k, x in product([0, 1, 2, 4], [-7.25, -0.5, 1e-10, 0.7, 1.4616321, 2.9, 11.9, 20, 1e9])))
write("log-incomplete-gamma.csv", "a,u,P,a,u,aa,au,uu,Q,a,u,aa,au,uu", gamma_rows())
write("log-incomplete-beta.csv", "t,a,b,I,t,a,b,tt,ta,aa,tb,ab,bb", beta_rows())
