"""python3 tools/tables/npy.py: has NumPy write the small .npy files that ndarray/from-npy and to-npy are tested on."""
import base64
import io
import json
import math
from pathlib import Path

import numpy as np

WIDENED = {"float16": "float32", "int64": "float64", "uint64": "float64"}


def written(write):
    file = io.BytesIO()
    write(file)
    return base64.b64encode(file.getvalue()).decode()


def saved(x, version=None):
    return written(lambda file: np.lib.format.write_array(file, x, version))


def plain(value):
    """As JSON can hold it: text for the numbers that it lacks, and a pair for a complex one."""
    if isinstance(value, complex):
        return [plain(value.real), plain(value.imag)]
    if isinstance(value, float) and (not math.isfinite(value) or repr(value) == "-0.0"):
        return json.dumps(value)
    return value


def sample(code):
    dtype = np.dtype(code)
    if dtype.kind == "b":
        return np.array([True, False, True], dtype)
    if dtype.kind in "iu":
        info = np.iinfo(dtype)
        return np.array([info.min, 1, info.max] if dtype.itemsize < 8 else [info.min, 2**53 - 1, info.max - 2047], dtype)
    info = np.finfo(dtype)
    values = [0.1, -0.0, math.nan, -math.inf, info.max, info.smallest_subnormal]
    return np.array(values if dtype.kind == "f" else [complex(a, b) for a, b in zip(values, values[::-1])], dtype)


def entry(name, x, version=None):
    dtype = WIDENED.get(x.dtype.name, x.dtype.name)
    return {
        "name": name,
        "dtype": dtype,
        "shape": x.shape,
        "order": "column-major" if np.isfortran(x) else "row-major",
        # Whether the file has the array just as numlet holds it.
        "native": dtype == x.dtype.name and x.dtype.byteorder != ">",
        "values": [plain(value) for value in x.ravel().tolist()],
        "file": saved(x, version),
    }


wide = "i2 i4 i8 u2 u4 u8 f2 f4 f8 c8 c16".split()
cube = np.arange(12, dtype="i2").reshape(2, 3, 2)
read = [
    *(entry(code, sample(code)) for code in ["|b1", "|i1", "|u1", *(order + code for order in "<>" for code in wide)]),
    *(entry(f"version {major}", cube, (major, 0)) for major in (1, 2, 3)),
    entry("Fortran order", np.asfortranarray(cube)),
    entry("Fortran order, big-endian int64", np.asfortranarray(cube.astype(">i8"))),
    entry("default integers", np.arange(-2, 3)),
    entry("rank 0", np.array(2.5)),
    entry("rank 32", np.ones((1,) * 32, "u1")),
    entry("empty", np.zeros(0)),
    entry("empty matrix", np.zeros((3, 0), "c16")),
]
refused = {
    "object": saved(np.array([None], object)),
    "unicode": saved(np.array(["ab"])),
    "bytes": saved(np.array([b"ab"])),
    "date": saved(np.array(["2020-01-01"], "M8[D]")),
    "duration": saved(np.array([1], "m8[s]")),
    "structured": saved(np.zeros(1, [("a", "i4"), ("b", "f8")])),
    "structured in version 3": saved(np.zeros(1, [("\u03b1", "i4")]), (3, 0)),
    "void": saved(np.zeros(1, "V3")),
    "long double": saved(np.zeros(1, np.longdouble)),
    "inexact int64": saved(np.array([0, -(2**53) - 1])),
    "inexact uint64": saved(np.array([2**64 - 1], "u8")),
    "npz": written(lambda file: np.savez_compressed(file, x=np.zeros(1))),
    "empty npz": written(np.savez),
}
path = Path(__file__).parents[2] / "packages/base/families/ndarray/npy/test/fixtures/numpy.json"
path.parent.mkdir(parents=True, exist_ok=True)
path.write_text(json.dumps({"numpy": np.__version__, "read": read, "refused": refused}, indent=2) + "\n")
