"""Tables of special functions and distributions, from mpmath. tools/testing/probability.ts reads them.

python3 tools/tables/probability               writes the tests' tables
python3 tools/tables/probability COUNT FILE    writes another, with COUNT rows of each kind and other points
"""

import json
import random
import sys
from pathlib import Path

from points import FUNCTIONS, SCIPY, Draws, function_row, incomplete_row

CORES = Path(__file__).parents[3] / "packages/base"


def table(row, names, counts, seed):
    def rows(name, kind, count):
        draws = Draws(random.Random(f"{seed} {name} {kind}"), kind == "hard")
        return [row(draws, name) for _ in range(count)]

    return {name: {kind: rows(name, kind, count) for kind, count in zip(("ordinary", "hard"), counts)} for name in names}


def tables(counts, seed):
    functions = table(function_row, FUNCTIONS, counts, seed) | table(incomplete_row, ("gammainc", "betainc"), counts, seed)
    return {"special": functions, "distributions": table(Draws.distribution, SCIPY, counts, seed)}


def write(file, value):
    text = json.dumps(value, separators=(",", ":"), allow_nan=False).replace(".0,", ",").replace(".0]", "]")
    Path(file).write_text(text.replace("],", "],\n") + "\n")


if len(sys.argv) > 1:
    write(sys.argv[2], tables([int(sys.argv[1])] * 2, "accuracy"))
else:
    made = tables((20, 40), "tests")
    write(CORES / "numerics/special/test/fixtures/mpmath.json", made["special"])
    for name, rows in made["distributions"].items():
        write(CORES / f"families/stats/distributions/test/tables/{name}.json", rows)
