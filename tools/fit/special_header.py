"""Prints base/elementary's special_coefficients.h: the fits of base/special that its vector kernels use. Run the linter on it."""

import re
from pathlib import Path

LIB = Path(__file__).parents[2] / "packages/base/numerics/special/lib"
FITS = "erf erfcxNear erfcxFar deviateCentre deviateNear deviateFar lnGamma".split()

source = "".join(file.read_text() for file in sorted(LIB.glob("*-fits.ts")))

print("// Written by tools/fit/special_header.py, from the fits of base/special. Each is P(t) or P(t) / Q(t), from power 0.")
print("#ifndef NUMLET_SPECIAL_COEFFICIENTS_H\n#define NUMLET_SPECIAL_COEFFICIENTS_H")
for name in FITS:
    meaning, body = re.search(rf"/\*\* (.*) \*/\nexport function {name}Fit\(.*\n([^}}]*)", source).groups()
    print(f"\n// {meaning}")
    for letter in "pq":
        terms = re.findall(rf"(?:let {letter} =|{letter} \* t) ([^;]+);", body)
        if terms:
            values = ", ".join(repr(float(term.replace(" ", ""))) for term in reversed(terms))
            print(f"#define {re.sub('(?=[A-Z])', '_', name).upper()}_{letter.upper()} {values}")
print("\n#endif")
