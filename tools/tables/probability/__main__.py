"""Tables of special functions and distributions, from mpmath. tools/testing/probability.ts reads them.

python3 tools/tables/probability                       writes the tests' tables
python3 tools/tables/probability --only NAME...        writes those of some distributions
python3 tools/tables/probability COUNT FILE            writes another for the peers, with COUNT rows of each kind
python3 tools/tables/probability --ordinary            writes the calls of tools/stdlib/test.distributions.ts
python3 tools/tables/probability --ordinary COUNT FILE writes COUNT such calls of every member
"""

import json
import random
import sys
from pathlib import Path

from distributions import EXAMPLES, Rows, check_summaries, examples_of, table_of
from ordinary import calls_of
from points import FUNCTIONS, SCIPY, Draws, function_row, incomplete_row

CORES = Path(__file__).parents[3] / "packages/base"


def table(row, names, counts, seed):
    def rows(name, kind, count):
        draws = Draws(random.Random(f"{seed} {name} {kind}"), kind == "hard")
        return [row(draws, name) for _ in range(count)]

    return {name: {kind: rows(name, kind, count) for kind, count in zip(("ordinary", "hard"), counts)} for name in names}


def special_table(counts, seed):
    return table(function_row, FUNCTIONS, counts, seed) | table(incomplete_row, ("gammainc", "betainc"), counts, seed)


def distribution_table(name, counts, seed):
    draws_of = lambda kind: Rows(random.Random(f"{seed} {name} {kind}"), kind == "hard")
    return table_of(name, draws_of, dict(zip(("ordinary", "hard"), counts)))


def write(file, value):
    text = json.dumps(value, separators=(",", ":")).replace(".0,", ",").replace(".0]", "]")
    assert "NaN" not in text
    # JSON has no infinity, but reads a number that is too large as one.
    for end in ",]":
        text = text.replace(f"Infinity{end}", f"1e999{end}")
    Path(file).write_text(text.replace("],", "],\n").replace('","', '",\n"') + "\n")


def write_distributions(names):
    for name in names:
        check_summaries(name)
        made = distribution_table(name, (20, 40), "tests") | {"examples": examples_of(name)}
        write(CORES / f"families/stats/distributions/test/tables/{name}.json", made)


match sys.argv[1:]:
    case []:
        write(CORES / "numerics/special/test/fixtures/mpmath.json", special_table((20, 40), "tests"))
        write_distributions(EXAMPLES)
    case ["--only", *names]:
        write_distributions(names)
    case ["--ordinary"]:
        write(Path(__file__).parents[2] / "stdlib/fixtures/distributions.json", {name: calls_of(name, 16, "stdlib") for name in EXAMPLES})
    case ["--ordinary", count, file]:
        write(file, {name: calls_of(name, int(count), "stdlib") for name in EXAMPLES})
    case [count, file]:
        counts = [int(count)] * 2
        made = table(Draws.distribution, SCIPY, counts, "accuracy")
        write(file, {"special": special_table(counts, "accuracy"), "distributions": made})
