"""python3 tools/tables/npy.py: has NumPy write the small .npy and .npz files that their readers are tested on."""
import base64
import io
import json
import math
import zipfile
from fractions import Fraction
from pathlib import Path
from unittest import mock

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
    "months": saved(np.array([1], "m8[M]")),
    "no unit": saved(np.array([1], "m8")),
    "structured": saved(np.zeros(1, [("a", "i4"), ("b", "f8")])),
    "structured in version 3": saved(np.zeros(1, [("\u03b1", "i4")]), (3, 0)),
    "void": saved(np.zeros(1, "V3")),
    "long double": saved(np.zeros(1, np.longdouble)),
    "inexact int64": saved(np.array([0, -(2**53) - 1])),
    "inexact uint64": saved(np.array([2**64 - 1], "u8")),
    "npz": written(lambda file: np.savez_compressed(file, x=np.zeros(1))),
    "empty npz": written(np.savez),
}


def milliseconds(value):
    if np.isnat(value):
        return "NaN"
    unit, multiple = np.datetime_data(value.dtype)
    per_millisecond = {"us": 10**3, "ns": 10**6, "ps": 10**9, "fs": 10**12, "as": 10**15}.get(unit)
    if per_millisecond:
        return float(Fraction(int(value.astype("i8")) * multiple, per_millisecond))
    return float(value.astype(value.dtype.kind + "8[ms]").astype("i8"))


def converted(x):
    if x.dtype.kind in "Mm":
        dtype, values = "float64", [milliseconds(value) for value in x.ravel()]
    else:
        dtype, values = "generic", [v.decode("latin1") if isinstance(v, bytes) else v for v in x.ravel().tolist()]
    return {"name": x.dtype.str, "dtype": dtype, "shape": x.shape, "values": values, "file": saved(x)}


counts = np.array([0, -1, 601, -400001, -(2**63)])
others = [
    *(counts.view(f"M8[{unit}]") for unit in "Y M 3M W D h 15m s ms us ns ps fs as".split()),
    *(counts.view(f"m8[{unit}]") for unit in "D 10s ns".split()),
    np.array(["2024-02-29T12:34:56.789", "2262-01-01T00:00:00.003", "1969-12-31T23:59:59.9995"], ">M8[ns]"),
    np.array(["NaT"], "M8"),
    np.asfortranarray([["ab", ""], ["\u03b1\U0001f600", "a\0b"]]),
    np.array(["big"], ">U5"),
    np.array([b"ab", b"\xe9", b""]),
]
arrays = {"x": cube, "\u6e29\u5ea6": np.array([1.5, 2.5]), "__proto__": np.array(True), "a/b": np.array(["p", "qr"])}


class Pipe(io.BytesIO):
    """A file that cannot seek, so each entry's sizes come after its data."""

    def seek(self, *_):
        raise OSError


def piped():
    np.savez_compressed(file := Pipe(), **arrays)
    return base64.b64encode(file.getvalue()).decode()


def commented(file):
    np.savez(file, **arrays)
    with zipfile.ZipFile(file, "a") as archive:
        archive.mkdir("a")
        archive.comment = b"PK\x05\x06 in a comment that is longer than the record"


def zip64(file):
    """What NumPy writes beyond 2 GB, with the limit lowered."""
    with mock.patch.object(zipfile, "ZIP64_LIMIT", 10):
        np.savez_compressed(file, **arrays)


def bzipped(file):
    with zipfile.ZipFile(file, "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("x.npy", b"")


archives = {
    "stored": written(lambda file: np.savez(file, **arrays)),
    "deflated": written(lambda file: np.savez_compressed(file, **arrays)),
    "piped": piped(),
    "commented": written(commented),
    "zip64": written(zip64),
    "mixed": written(lambda file: np.savez(file, np.array([2**53 + 1]), pickled=np.array([None], object))),
    "zeros": written(lambda file: np.savez_compressed(file, x=np.zeros(2**16))),
    "bzip2": written(bzipped),
}
tables = {"read": read, "refused": refused, "converted": [converted(x) for x in others], "archives": archives}
path = Path(__file__).parents[2] / "packages/base/families/ndarray/npy/test/fixtures/numpy.json"
path.parent.mkdir(parents=True, exist_ok=True)
path.write_text(json.dumps({"numpy": np.__version__, **tables}, indent=2) + "\n")


def plainly_zipped(file):
    """With the fixed fields that to-npz writes. zipfile gives an entry permissions, which are taken back."""
    with zipfile.ZipFile(file, "w") as archive:
        for name, x in {"\xe9": np.array([1.0, 2, 3]), "\u6e29\u5ea6": np.array([7], "i2")}.items():
            info = zipfile.ZipInfo(name + ".npy")
            archive.writestr(info, base64.b64decode(saved(x)))
            info.create_system = info.external_attr = 0


path = Path(__file__).parents[2] / "packages/ndarray/to-npz/test/fixtures/zipfile.json"
path.parent.mkdir(parents=True, exist_ok=True)
path.write_text(json.dumps({"stored": written(plainly_zipped)}, indent=2) + "\n")
