"""Prints packages/base/families/math/elementary's exp_ln_coefficients.h. Run the linter on the result."""

from minimax import literal, minimax, mp, truncated

print("// Written by tools/fit/exp_ln.py.\n#ifndef NUMLET_EXP_LN_COEFFICIENTS_H\n#define NUMLET_EXP_LN_COEFFICIENTS_H")
for bits, ln2_digits, exp_degree, ln_degree in ((64, 40, 9, 6), (32, 15, 4, 2)):
    high = truncated(mp.ln2, ln2_digits)
    print(f"\n// The product of the high part of ln 2 and any exponent is exact.")
    for name, value in (("LN2_HIGH", high), ("LN2_LOW", mp.ln2 - high), ("LOG2_E", 1 / mp.ln2)):
        print(f"#define {name}_{bits} {literal(value, bits)}")
    reach = mp.ln2 / 2 * 1.001
    squared = ((mp.sqrt(2) - 1) / (mp.sqrt(2) + 1)) ** 2 * 1.001
    fits = (
        ("EXP", "e^r = 1 + r + r^2 P(r)", lambda r: (mp.expm1(r) - r) / r**2, -reach, reach, exp_degree, lambda r: r**2 / mp.exp(r)),
        ("LN", "2 atanh(s) = 2 s + s^3 P(s^2)", lambda z: (2 * mp.atanh(mp.sqrt(z)) / mp.sqrt(z) - 2) / z, 0, squared, ln_degree, lambda z: z / 2),
    )
    for name, formula, f, low, high, degree, weight in fits:
        coefficients, error = minimax(f, mp.mpf(low), high, degree, weight)
        print(f"// {formula}, from power 0, to a relative error of 2^{float(mp.log(error, 2)):.1f}.")
        print(f"#define {name}_POLYNOMIAL_{bits} {', '.join(literal(c, bits) for c in coefficients)}")
print("\n#endif")
