"""python3 tools/tables/groups.py: random tables with gaps and what pandas makes of them, and NumPy's pseudoinverses."""

import json
from pathlib import Path

import numpy as np
import pandas as pd

PACKAGES = Path(__file__).parents[2] / "packages"
rng = np.random.default_rng(29)


def plain(values):
    """A list, with None for each gap."""
    return [None if pd.isna(value) else value for value in values.tolist()]


def with_gaps(values, share):
    return pd.Series(values).mask(rng.random(len(values)) < share)


def grouped(frame, keys):
    groups = frame.groupby(keys, dropna=False)
    x, sizes = groups.x, groups.size()
    results = {"sum": x.sum(), "mean": x.mean(), "variance": x.var(), "stdev": x.std(), "min": x.min(), "max": x.max()}
    results |= {"median": x.median(), "quantile": x.quantile(0.3)}
    for name in ("min", "max"):
        results["arg" + name] = x.apply(lambda part: getattr(part, "idx" + name)() if part.count() else None)
    return {
        "keys": {key: plain(sizes.index.get_level_values(key)) for key in keys},
        "counts": plain(sizes),
        "codes": plain(groups.ngroup()),
        "results": {name: plain(values) for name, values in results.items()},
    }


def centred(frame, window, least):
    rolling = frame.x.rolling(window, least, center=True)
    results = {name: getattr(rolling, name)() for name in ("sum", "mean", "min", "max", "median")}
    results |= {"variance": rolling.var(), "quantile": rolling.quantile(0.3), "covariance": rolling.cov(frame.w)}
    return {"window": window, "minCount": least, "results": {name: plain(values) for name, values in results.items()}}


def table(n, share):
    frame = pd.DataFrame(
        {
            "a": with_gaps(rng.choice(["b", "B", "", "__proto__", "\xe9"], n), share / 2),
            "b": with_gaps(rng.choice([-7, 0, 2.5, 1e15], n), share / 2),
            "x": with_gaps(rng.normal(3, 5, n).round(2), share),
            "w": rng.integers(0, 9, n) / 4,
        }
    )
    # Keys that sort last stand for the gaps.
    a, b = frame.a.fillna("\uffff"), frame.b.fillna(np.inf)
    counts = pd.crosstab(a, b)
    names = {"std": "stdev", "25%": "q1", "50%": "median", "75%": "q3"}
    summary = frame[["x", "w"]].describe().rename(names)
    summary.loc["missing"] = frame[["x", "w"]].isna().sum()
    weighted = frame.w.ewm(alpha=0.3, adjust=False)
    return {
        "columns": {name: plain(values) for name, values in frame.items()},
        "groupings": [grouped(frame, keys) for keys in (["a"], ["b"], ["a", "b"])],
        "crosstab": {
            "rows": [None if key == "\uffff" else key for key in counts.index],
            "columns": [None if key == np.inf else key for key in counts.columns],
            "counts": counts.values.tolist(),
        },
        "weightedCrosstab": pd.crosstab(a, b, frame.w, aggfunc="sum").fillna(0).values.tolist(),
        "describe": {name: plain(values) for name, values in summary.iterrows()},
        "centred": [centred(frame, *sizes) for sizes in ((1, 1), (4, 2), (5, 5), (12, 1), (50, 3)) if n < 50],
        "ewmean": plain(weighted.mean()),
        "ewstdev": plain(weighted.std(bias=True)),
    }


def pseudoinverse(m, n, rank):
    A = rng.integers(-4, 5, (m, rank)) @ rng.integers(-4, 5, (rank, n))
    return {"A": A.tolist(), "expected": np.linalg.pinv(A).ravel().tolist()}


def write(path, data):
    (PACKAGES / path).parent.mkdir(parents=True, exist_ok=True)
    (PACKAGES / path).write_text(json.dumps(data, separators=(",", ":"), allow_nan=False) + "\n")


tables = [table(*sizes) for sizes in ((1, 0), (9, 0.5), (24, 0.15), (60, 0), (300, 0.3))]
write("base/families/stats/groups/test/fixtures/pandas.json", {"pandas": pd.__version__, "tables": tables})
shapes = (1, 4, 3), (3, 3, 9), (4, 4, 2), (7, 3, 9), (3, 7, 2), (20, 12, 5), (12, 30, 40)
write("linalg/pinv/test/fixtures/numpy.json", [pseudoinverse(*shape) for shape in shapes])
