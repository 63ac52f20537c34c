"""The studentised range in mpmath. Both integrals are trapezoidal sums on fixed grids, so that rows share their terms."""

import functools

import exact
import mpmath as mp

# The steps are fine enough for up to 20 values and 200 degrees of freedom.
Z_STEPS = 8
LN_STEPS = 32

NARROW = 0.05
WIDE = 26

ncdf = functools.cache(mp.ncdf)
npdf = functools.cache(mp.npdf)


def range_tail(w, r, upper):
    """One value is at z, and the others are below it: all within w, or some beyond."""
    total = 0
    for i in range(-9 * Z_STEPS, int((w / 2 + 9) * Z_STEPS)):
        z = mp.mpf(i) / Z_STEPS
        below, beyond = ncdf(z), ncdf(z - w)
        if upper:
            total += npdf(z) * below ** (r - 1) * -mp.expm1((r - 1) * mp.log1p(-beyond / below))
        else:
            total += npdf(z) * (below - beyond) ** (r - 1)
    return r * total / Z_STEPS


@functools.cache
def narrow_series(r):
    """The lower tail is w^(r - 1) times a series in w^2, which this interpolates."""
    widths = [mp.mpf(NARROW) * k / 6 for k in range(1, 7)]
    powers = mp.matrix([[w ** (2 * j) for j in reversed(range(6))] for w in widths])
    return list(mp.lu_solve(powers, mp.matrix([range_tail(w, r, False) / w ** (r - 1) for w in widths])))


@functools.cache
def ln_lower(j, r):
    """The logarithm of the lower tail of the range, at a point of the grid."""
    w = mp.exp(mp.mpf(j) / LN_STEPS)
    if w < NARROW:
        return (r - 1) * mp.log(w) + mp.log(mp.polyval(narrow_series(r), w * w))
    if w > WIDE:
        # Two pairs so far apart are less likely than one by a factor of e^(-w^2 / 12).
        return mp.log1p(-r * (r - 1) * mp.ncdf(-w / mp.sqrt(2)))
    return mp.log1p(-range_tail(w, r, True)) if w > 3 else mp.log(range_tail(w, r, False))


@mp.workdps(32)
def studentized_range(q, r, v, nranges):
    if r == 2 and nranges == 1:
        density, lower, upper = exact.f(q * q / 2, mp.mpf(1), v)
        return density * q, lower, upper
    upper = q > 3
    ln_q, a = mp.log(q), v / 2
    scale = mp.log(2) + a * mp.log(a) - mp.loggamma(a)
    first, last = (min(ln_q, 0) - 45 / v - 1, min(ln_q + 3, 5)) if upper else (ln_q - 45 / v - 1, ln_q + 3)
    tail = slope = 0
    for j in range(int(first * LN_STEPS), int(last * LN_STEPS)):
        t = mp.mpf(j) / LN_STEPS - ln_q
        square = mp.exp(2 * t)
        ln_all = nranges * ln_lower(j, r)
        term = mp.exp(scale + v * t - a * square) * (-mp.expm1(ln_all) if upper else mp.exp(ln_all)) / LN_STEPS
        tail += term
        slope += term * v * (square - 1) / q
    return (-slope, 1 - tail, tail) if upper else (slope, tail, 1 - tail)
