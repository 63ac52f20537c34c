"""Writes the pinned streams of base/generators: python3 tools/tables/generators.py

The Mersenne Twister is NumPy's, and the others are in Python's integers. A run must never change a stream.
"""

import json
from itertools import islice
from pathlib import Path

import numpy as np

FILE = Path(__file__).resolve().parents[2] / "packages/base/families/random/generators/test/fixtures/streams.json"
COUNT = 20000
PRIME = 2**31 - 1


def minstd(seed):
    word = int(np.ravel(seed)[0])
    while True:
        word = word * 16807 % PRIME
        yield word


def shuffled(seed):
    words = islice(minstd(seed), 8, None)
    table = list(islice(words, 32))[::-1]
    result = table[0]
    while True:
        place = 32 * result // PRIME
        result, table[place] = table[place], next(words)
        yield result


def twister(seed):
    # A list of one word is that number, and the words of any other are taken modulo 2^32.
    words = [int(word) % 2**32 for word in np.ravel(seed)]
    return np.random.RandomState(words if len(words) > 1 else words[0])


def stream(seed, values):
    digest = 0
    for bits in np.array(values, dtype=float).view(np.uint64).tolist():
        digest = ((digest * 31 + (bits >> 32)) * 31 + bits % 2**32) % 2**32
    return {"seed": seed, "params": [], "first": values[:4], "hash": digest}


seeds = [5489, 2**32 - 1, [7], [0x123, 0x234, 0x345, 0x456], [0, -1, 1700000000000]]
table = {
    "mt19937": [stream(seed, twister(seed).randint(2**32, size=COUNT, dtype=np.uint32).tolist()) for seed in seeds],
    "mt19937.normalized": [stream(seed, twister(seed).random_sample(COUNT).tolist()) for seed in seeds],
}
for name, generator in {"minstd": minstd, "minstdShuffle": shuffled}.items():
    runs = [(seed, list(islice(generator(seed), COUNT))) for seed in [1, PRIME - 1, [1234, 5]]]
    table[name] = [stream(seed, words) for seed, words in runs]
    table[f"{name}.normalized"] = [stream(seed, [(word - 1) / (PRIME - 1) for word in words]) for seed, words in runs]

groups = [f'  "{name}": [\n' + ",\n".join(f"    {json.dumps(row)}" for row in rows) + "\n  ]" for name, rows in table.items()]
FILE.write_text("{\n" + ",\n".join(groups) + "\n}\n")
