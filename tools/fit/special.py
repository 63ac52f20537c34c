"""Writes the fitted functions of packages/base/numerics/special, lib/*-fits.ts. Run the linter on the result."""

from pathlib import Path

import mpmath as mp

mp.mp.dps = 70
LIB = Path(__file__).parents[2] / "packages/base/numerics/special/lib"
GOAL = mp.mpf(2) ** -55
NODES = 48


def chebyshev(width, count):
    return [width / 2 * (1 - mp.cos(mp.pi * (i + 0.5) / count)) for i in range(count)]


def horner(coefficients, x):
    return mp.polyval(coefficients[::-1], x)


def rational(points, top, bottom):
    """P and Q of these degrees, by Sanathanan and Koerner's reweighted least squares, for a small relative error."""
    Q = [1]
    for _ in range(4 if bottom else 1):
        rows = []
        for x, y in points:
            weight = 1 / (y * horner(Q, x))
            row = [x**k for k in range(top + 1)] + [-y * x**k for k in range(1, bottom + 1)] + [y]
            rows.append([weight * value for value in row])
        *columns, right = zip(*rows)
        normal = mp.matrix([[mp.fdot(a, b) for b in columns] for a in columns])
        with mp.workdps(140):
            solution = list(mp.lu_solve(normal, mp.matrix([mp.fdot(a, right) for a in columns])))
        P, Q = solution[: top + 1], [1] + solution[top + 1 :]
    return P, Q


def fit(name, meaning, f, width, count, divides=True):
    """The source of a function on [0, width], with the fewest coefficients from `count` on that reach the goal."""
    width = mp.mpf(width)
    points = [(x, f(x)) for x in chebyshev(width, NODES)]
    checks = [(x, f(x)) for x in chebyshev(width, 2 * NODES + 1)]
    while True:
        bottom = count // 2 if divides else 0
        P, Q = rational(points, count - 1 - bottom, bottom)
        error = max(abs(horner(P, x) / horner(Q, x) / y - 1) for x, y in checks)
        if error < GOAL:
            break
        count += 1
    lines = [f"/** {meaning}, for t from 0 to {float(width):.6g}. The fit is within 2^{float(mp.log(error, 2)):.0f}. */"]
    lines.append(f"export function {name}(t: number): number {{")
    for letter, coefficients in (("p", P), ("q", Q))[: 1 + divides]:
        first, *rest = (float(c) for c in coefficients[::-1])
        lines.append(f"  let {letter} = {first!r};")
        lines += [f"  {letter} = {letter} * t {'-' if c < 0 else '+'} {abs(c)!r};" for c in rest]
    return "\n".join([*lines, f"  return {'p / q' if divides else 'p'};", "}"])


def write(file, *parts):
    head = "// Written by tools/fit/special.py.\n// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: fitted"
    (LIB / file).write_text("\n\n".join([head, *parts]) + "\n")


def erfcx(x):
    return mp.erfc(x) * mp.exp(x * x)


def deviate(s):
    """The z above which the normal distribution has the probability exp(-s^2), by Newton's method."""
    x = s
    for _ in range(9):
        scaled = erfcx(x)
        x += (mp.log(scaled / 2) - x * x + s * s) * scaled * mp.sqrt(mp.pi) / 2
    return x * mp.sqrt(2)


def central(t):
    q = mp.sqrt(0.180625 - t)
    return mp.sqrt(2) * mp.erfinv(2 * q) / q


def of_root(f):
    return lambda t: f(mp.sqrt(t))


write(
    "erf-fits.ts",
    fit("erfFit", "erf(x) / x at t = x^2", of_root(lambda x: mp.erf(x) / x), 1, 11, divides=False),
    fit("erfcxNearFit", "erfcx(t)", erfcx, 4, 15),
    fit("erfcxFarFit", "x erfcx(x) at t = 1 / x^2", of_root(lambda r: erfcx(1 / r) / r), 1 / 16, 9),
    fit("deviateCentreFit", "z / q, where Phi(z) = 1/2 + q, at t = 0.180625 - q^2", central, 0.180625, 15),
    fit("deviateNearFit", "The z with Phi(-z) = exp(-s^2), at t = s - 1.6", lambda t: deviate(t + 1.6), 3.4, 15),
    fit("deviateFarFit", "The same at t = s - 5", lambda t: deviate(t + 5), 22.4, 15),
)

root = mp.findroot(mp.digamma, 1.46)
write(
    "gamma-fits.ts",
    "/** The positive zero of digamma is the sum of these. */\n"
    f"export const DIGAMMA_ZERO = {float(root)!r};\nexport const DIGAMMA_ZERO_REST = {float(root - float(root))!r};",
    fit("gammaFit", "(Gamma(2 + t) - 1 - t) / (t (t - 1))", lambda t: (mp.gamma(2 + t) - 1 - t) / (t * (t - 1)), 1, 11),
    fit("lnGammaFit", "ln Gamma(x) / ((x - 1) (x - 2)) at t = x - 1/2", lambda t: mp.loggamma(t + 0.5) / ((t - 0.5) * (t - 1.5)), 2, 16),
    fit("digammaFit", "digamma(x) / (x - its zero) at t = x - 1", lambda t: mp.digamma(t + 1) / (t + 1 - root), 1, 12),
    fit("atanhFit", "(atanh(v) - v) / v^3 at t = v^2", of_root(lambda v: (mp.atanh(v) - v) / v**3), 1 / 9, 8),
    fit("sinpiFit", "sin(pi x) / x at t = x^2", of_root(lambda x: mp.sinpi(x) / x), 1 / 16, 7, divides=False),
    fit("cospiFit", "cos(pi x) at t = x^2", of_root(mp.cospi), 1 / 16, 7, divides=False),
)
