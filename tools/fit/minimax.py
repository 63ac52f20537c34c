"""Fits polynomials by the Remez exchange, in mpmath, and writes them as C."""

import struct

import mpmath as mp

mp.mp.dps = 60


def minimax(f, low, high, degree, weight=lambda x: 1):
    """The coefficients, from power 0, that minimise the largest of |weight * (polynomial - f)|; and that error."""
    count = degree + 2
    chebyshev = lambda n: [(low + high) / 2 - (high - low) / 2 * mp.cos(mp.pi * (i + 0.5) / n) for i in range(n)]
    grid = [(x, f(x), weight(x)) for x in [low, *chebyshev(60 * count), high] if weight(x) != 0]
    nodes = [(x, f(x), weight(x)) for x in (node + (high - low) / 997 for node in chebyshev(count))]
    for _ in range(12):
        rows = [[x**k for k in range(degree + 1)] + [(-1) ** i / w] for i, (x, _, w) in enumerate(nodes)]
        coefficients = list(mp.lu_solve(mp.matrix(rows), mp.matrix([y for _, y, _ in nodes])))[:-1]
        errors = [(w * (mp.polyval(coefficients[::-1], x) - y), (x, y, w)) for x, y, w in grid]
        peaks = []
        for error, point in errors:
            if peaks and (error > 0) == (peaks[-1][0] > 0):
                peaks[-1] = max(peaks[-1], (error, point), key=lambda peak: abs(peak[0]))
            else:
                peaks.append((error, point))
        while len(peaks) > count:
            peaks.pop(0 if abs(peaks[0][0]) < abs(peaks[-1][0]) else -1)
        if len(peaks) < count:
            break
        nodes = [point for _, point in peaks]
    return coefficients, max(abs(error) for error, _ in errors)


def rounded(value, bits):
    """The nearest float64 or float32."""
    return float(value) if bits == 64 else struct.unpack("f", struct.pack("f", float(value)))[0]


def literal(value, bits):
    digits, exponent = rounded(value, bits).hex().split("p")
    return f"{digits.rstrip('0').rstrip('.')}p{exponent}{'f' if bits == 32 else ''}"


def truncated(value, digits):
    """The leading binary digits of a number."""
    unit = mp.mpf(2) ** (mp.floor(mp.log(abs(value), 2)) - digits + 1)
    return mp.nint(value / unit) * unit
