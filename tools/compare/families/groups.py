import numpy as np


def integers(noise, size):
    return np.floor((noise - 0.5) * size).astype(np.int32)


def keys_of(layout, x, noise):
    if "text" in layout:
        return {"a": [f"key {key}" for key in integers(noise, 1000).tolist()]}
    if "sparse" in layout:
        return {"a": integers(noise, 1000) * 2_000_003}
    if layout in ("two keys of 100 each", "100 by 100"):
        return {"a": integers(noise, 100), "b": integers(x, 100)}
    return {"a": integers(noise, 10**6 if "10^6" in layout else 1000)}


def entry(name, job, flat):
    """Each peer has the data in its own table beforehand, and gives the groups in order."""
    x, noise = (flat(job, int(job.n), skip) for skip in (0, 7))
    keys = keys_of(job.layout, x, noise)
    by, statistic = list(keys), {"stdev": "std"}.get(job.name, job.name)
    is_plain = job.layout.startswith("no keys")
    if name == "NumPy":
        if job.name == "mean" and job.layout.startswith("1000 integer keys"):
            return lambda: np.bincount(keys["a"], x) / np.bincount(keys["a"])
        return x.mean if is_plain else None
    if name == "pandas":
        import pandas

        table = pandas.DataFrame({"x": x, **keys})
        if job.name == "crosstab":
            return lambda: table.groupby(by).size().unstack(fill_value=0).values
        return table.x.mean if is_plain else lambda: getattr(table.groupby(by).x, statistic)().values
    if name == "polars":
        import polars

        table = polars.DataFrame({"x": x, **keys})
        wanted = polars.len().alias("x") if job.name == "crosstab" else getattr(polars.col("x"), statistic)()
        return table["x"].mean if is_plain else lambda: table.group_by(by).agg(wanted).sort(by)["x"].to_numpy()
    return None
