"""Prints packages/base/families/math/elementary's coefficients.h. Run the linter on the result."""

from minimax import literal, minimax, mp, truncated

TANH_REACH = 0.625
ANGLE = (mp.pi / 4 * 1.002) ** 2
EXPONENT = mp.ln2 / 2 * 1.001
ATANH = ((mp.sqrt(2) - 1) / (mp.sqrt(2) + 1)) ** 2 * 1.001


def of_root(f):
    return lambda z: f(mp.sqrt(z))


# The formula, what P stands for, its range, the weight that makes its error relative, and its degree in each precision.
FITS = {
    "SIN": ("sin r = r + r^3 P(r^2)", of_root(lambda r: (mp.sin(r) - r) / r**3), 0, ANGLE, of_root(lambda r: r**2 / mp.sinc(r)), {64: 5, 32: 2}),
    "COS": ("cos r = 1 - r^2 / 2 + r^4 P(r^2)", of_root(lambda r: (mp.cos(r) - 1 + r**2 / 2) / r**4), 0, ANGLE, of_root(lambda r: r**4 / mp.cos(r)), {64: 5, 32: 2}),
    "TANH": ("tanh x = x + x^3 P(x^2)", of_root(lambda x: (mp.tanh(x) - x) / x**3), 0, TANH_REACH**2, lambda z: z * (1 + z / 3), {64: 10, 32: 4}),
    "EXPM1": ("e^r - 1 = r + r^2 P(r)", lambda r: (mp.expm1(r) - r) / r**2, -EXPONENT, EXPONENT, lambda r: abs(r**2 / mp.expm1(r)), {64: 10, 32: 5}),
    "POW": ("2 atanh(s) = 2 s + 2 s^3 / 3 + s^5 P(s^2)", of_root(lambda s: 2 * (mp.atanh(s) - s - s**3 / 3) / s**5), 0, ATANH, lambda z: z**2 / 2, {64: 6, 32: 2}),
}


def define(name, bits, value):
    print(f"#define {name}_{bits} {literal(value, bits)}")


def define_parts(name, bits, value, digits):
    high = truncated(value, digits)
    define(f"{name}_HIGH", bits, high)
    define(f"{name}_LOW", bits, value - high)


print("// Written by tools/fit/elementary.py.\n#ifndef NUMLET_ELEMENTARY_COEFFICIENTS_H\n#define NUMLET_ELEMENTARY_COEFFICIENTS_H")
print(f"\n// Up to here, the polynomial serves for tanh.\n#define TANH_REACH {TANH_REACH}")
for bits, half, angle_digits, log_digits in ((64, 26, 33, 40), (32, 12, 12, 15)):
    print(f"\n// The product of two numbers of so many binary digits is exact.\n#define HALF_DIGITS_{bits} {half}")
    define_parts("LOG2_E", bits, 1 / mp.ln2, half)
    define_parts("LOG10_E", bits, 1 / mp.ln10, half)
    define("LOG10_E", bits, 1 / mp.ln10)
    print("// The product of the high part and any exponent is exact.")
    define_parts("LOG10_2", bits, mp.log10(2), log_digits)
    print(f"// The first two parts of pi / 2 have {angle_digits} binary digits each.")
    first = truncated(mp.pi / 2, angle_digits)
    second = truncated(mp.pi / 2 - first, angle_digits)
    for name, value in (("FIRST", first), ("SECOND", second), ("THIRD", mp.pi / 2 - first - second)):
        define(f"HALF_PI_{name}", bits, value)
    define("TWO_OVER_PI", bits, 2 / mp.pi)
    for name, (formula, f, low, high, weight, degrees) in FITS.items():
        if bits not in degrees:
            continue
        # Just off zero, where the formulas divide by it.
        coefficients, error = minimax(f, mp.mpf(low or 1e-9), mp.mpf(high), degrees[bits], weight)
        print(f"// {formula}, from power 0, to a relative error of 2^{float(mp.log(error, 2)):.1f}.")
        print(f"#define {name}_POLYNOMIAL_{bits} {', '.join(literal(c, bits) for c in coefficients)}")

print("\n// The product of the high part and a cube of 45 binary digits is exact.")
define_parts("TWO_THIRDS", 64, mp.mpf(2) / 3, 8)

WORDS = 37
with mp.workprec(32 * WORDS + 64):
    digits = int(2 / mp.pi * 2 ** (32 * WORDS))
    words = ", ".join(f"0x{digits >> 32 * k & 0xFFFFFFFF:08x}" for k in reversed(range(WORDS)))
    print(f"\n// The binary digits of 2 / pi, as far as the largest float64 needs.\n#define TWO_OVER_PI_WORDS {words}")
    print(f"// pi / 2 times 2^63.\n#define HALF_PI_BITS UINT64_C(0x{int(mp.nint(mp.pi * 2**62)):x})")
print("\n#endif")
