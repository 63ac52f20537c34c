"""A contestant that runs in Python: NumPy, numexpr, pandas, bottleneck, or C through ctypes. worker.ts is its twin."""

import ctypes
import importlib
import json
import math
import os
import sys
from time import perf_counter_ns
from types import SimpleNamespace

import numpy as np

BATCH_NS = 1e6
WHOLE_BATCH_NS = 3e8
SAMPLES = 24
BESIDE_NUMPY = {"pandas": "pandas", "statsmodels": "statsmodels", "sklearn": "scikit-learn"}
NAME = sys.argv[1].removesuffix(" one thread")


def flat(job, length, skip):
    return np.fromfile(os.environ["COMPARE_DATA"], count=length, offset=8 * skip).astype(job.dtype, copy=False)


def layout(job):
    return "C" if job.order == "row-major" else "F"


def operand(job, skip):
    return flat(job, job.n * job.stride, skip)[:: job.stride].reshape(job.shape, order=layout(job))


def output(job):
    return np.ones(job.shape, job.dtype, layout(job))


def with_gaps(job, parts):
    x = flat(job, job.n * job.stride * parts, 0)
    x[x > 1.25] = np.nan
    return x.view(np.complex128) if parts == 2 else x


def variance(x, axis):
    """The faster of `var`, which allocates the deviations, and the same steps on scratch."""
    scratch, divisor = np.ones_like(x), (x.size if axis is None else x.shape[axis]) - 1

    def on_scratch():
        np.subtract(x, x.mean(axis, keepdims=True), scratch)
        return np.add.reduce(np.square(scratch, scratch), axis) / divisor

    return fastest(on_scratch, lambda: x.var(axis, ddof=1))


def numpy_strided(job):
    from scipy.linalg import blas

    n, s, name = job.n, job.stride, job.name
    if name.endswith("nancount"):
        z = with_gaps(job, 2 if name == "znancount" else 1)[::s]
        flags = np.ones(n, bool)
        return lambda: n - np.count_nonzero(np.isnan(z, flags))
    whole_x, whole_y = flat(job, n * s, 0), flat(job, n * s, 7)
    x, y = whole_x[::s], whole_y[::s]
    if name.endswith("axpy"):
        axpy = blas.saxpy if name == "saxpy" else blas.daxpy
        return (lambda: axpy(whole_x, whole_y, n, 0.001, 0, s, 0, s)), y
    if name.endswith("dot"):
        return lambda: blas.ddot(whole_x, whole_y, n, 0, s, 0, s)
    if name.endswith("covarmtk"):
        u, v = np.ones(n), np.ones(n)
        return lambda: np.subtract(x, 0.99, u).dot(np.subtract(y, 1.01, v)) / (n - 1)
    if name == "gcusome":
        flags, counts, out = (whole_x > 1)[::s], np.ones(n, np.int32), np.ones(n, bool)
        return lambda: np.greater_equal(flags.cumsum(dtype=np.int32, out=counts), n // 3, out=out)
    if name.endswith("variance"):
        return variance(x, None)
    return {"sum": lambda: np.add.reduce(x), "mean": x.mean}[name[1:]]


def numpy_vander(job):
    rows, columns = job.shape
    x, out = flat(job, rows * job.stride, 0)[:: job.stride], output(job)

    def by_columns():
        out[:, 0] = 1
        for j in range(1, columns):
            np.multiply(out[:, j - 1], x, out=out[:, j])
        return out

    return fastest(by_columns, lambda: np.vander(x, columns, increasing=True)) if layout(job) == "C" else by_columns


def numpy_entry(job):
    if job.family == "strided":
        return numpy_strided(job)
    if job.family == "vander":
        return numpy_vander(job)
    if job.family not in ("elementwise", "reduction"):
        return None
    x, axis = operand(job, 0), job.dim
    if job.name == "variance":
        return variance(x, axis)
    if job.family == "reduction":
        flags = np.ones_like(x, bool)
        return {
            "includes": lambda: np.equal(x, 2, flags).any(axis),
            "sum": lambda: np.add.reduce(x, axis),
            "min": lambda: np.minimum.reduce(x, axis),
            "max": lambda: np.maximum.reduce(x, axis),
            "mean": lambda: x.mean(axis),
        }[job.name]
    out = output(job)
    if job.name == "zero-to":
        row = np.arange(job.shape[1], dtype=job.dtype)
        return (lambda: np.copyto(out, row)), out
    ufunc, y = getattr(np, job.name), operand(job, 7)
    return (lambda: ufunc(x, y, out)) if ufunc.nin == 2 else (lambda: ufunc(x, out))


def bottleneck_entry(job):
    import bottleneck

    short = {"variance": "var", "stdev": "std"}.get(job.name, job.name)
    move = getattr(bottleneck, "move_" + short, None)
    if job.family != "moving" or not move:
        return None
    x, options = operand(job, 0), {"ddof": 1} if short in ("var", "std") else {}
    return lambda: move(x, job.window, axis=job.dim or 0, **options)


def pandas_entry(job):
    import pandas

    if job.family != "moving" or (job.dim is not None and job.traffic[1] == 0):
        return None
    wrap = pandas.Series if job.dim is None else pandas.DataFrame
    x, y = (wrap(a.T if job.dim == 1 else a) for a in (operand(job, 0), operand(job, 7)))
    compute = {
        "variance": lambda: x.rolling(job.window).var(),
        "stdev": lambda: x.rolling(job.window).std(),
        "covariance": lambda: x.rolling(job.window).cov(y),
        "pcorr": lambda: x.rolling(job.window).corr(y),
        "pcorrdist": lambda: 1 - x.rolling(job.window).corr(y),
    }.get(job.name, lambda: getattr(x.rolling(job.window), job.name)())
    return lambda: compute().values.T if job.dim == 1 else compute().values


def c_entry(name, *args, result=None):
    """A C function that repeats its own work, so that ctypes costs nothing a call."""
    function = getattr(ctypes.CDLL(os.environ["COMPARE_LIBRARY"]), name)
    function.restype = ctypes.c_double
    values = [ctypes.c_void_p(a.ctypes.data) if isinstance(a, np.ndarray) else ctypes.c_int64(a) for a in args]
    return SimpleNamespace(repeat=lambda count: function(ctypes.c_int64(count), *values), result=result, arrays=args)


def stdlib_c_entry(job):
    n, s = job.n, job.stride
    if job.name == "dvander":
        out = output(job)
        return c_entry("repeat_dvander", layout(job) == "C", *job.shape, flat(job, job.shape[0] * s, 0), s, out, result=out)
    if job.name == "znancount":
        return c_entry("repeat_znancount", n, with_gaps(job, 2), s)
    if job.name == "dcovarmtk":
        return c_entry("repeat_dcovarmtk", n, flat(job, n * s, 0), flat(job, n * s, 7), s)
    return None


def limit_entry(job):
    return streaming_entry(job) if job.n >= 1e7 else None


def streaming_entry(job):
    words = [int(size * job.n) // 8 for size in job.traffic]
    x, y, out = (np.ones(count, np.uint64) for count in words)
    return c_entry("repeat_limit", len(os.sched_getaffinity(0)), x, words[0], y, words[1], y if job.inPlace else out, words[2])


def batch(repeat, count):
    start = perf_counter_ns()
    repeat(count)
    return (perf_counter_ns() - start) / count


def repeater(call):
    def repeat(count):
        for _ in range(count):
            result = call()
        return result

    return repeat


def fastest(*calls):
    return min(calls, key=lambda call: min(batch(repeater(call), 1) for _ in range(3)))


def memory(field):
    with open("/proc/self/status") as status:
        return 1024 * next(int(line.split()[1]) for line in status if line.startswith(field))


def watch_memory():
    """Resets the peak memory, and gives a function that says how far it has risen since."""
    with open("/proc/self/clear_refs", "w") as file:
        file.write("5")
    before = memory("VmRSS")
    return lambda: memory("VmHWM") - before


def prepare(job):
    """An entry is a call, a pair of a call and the array that it fills, or a C entry."""
    global entry, repeats
    entry = None
    if sys.argv[1] != NAME and job.n < 1e6:
        return None
    own = os.path.exists(os.path.join(os.path.dirname(__file__), "families", job.family + ".ts"))
    if own and NAME == "limit":
        entry = streaming_entry(job) if any(job.traffic) else None
    else:
        entry = importlib.import_module("families." + job.family).entry(NAME, job, flat) if own else ENTRIES[NAME](job)
    if entry is None:
        return None
    if not isinstance(entry, SimpleNamespace):
        call, result = entry if isinstance(entry, tuple) else (entry, None)
        entry = SimpleNamespace(repeat=repeater(call), result=result)
    rise = watch_memory()
    start = perf_counter_ns()
    returned = entry.repeat(1)
    ns = perf_counter_ns() - start
    extra_bytes = rise()
    values = np.asarray(returned if entry.result is None else entry.result)
    sample = [float(values.flat[(values.size - 1) * i // (SAMPLES - 1)]) for i in range(SAMPLES)]
    repeats = 1
    while ns * repeats < BATCH_NS:
        repeats *= 2
        ns = batch(entry.repeat, repeats)
    if getattr(job, "isWhole", False):
        repeats = math.ceil(WHOLE_BATCH_NS / ns)
    sample = None if NAME == "limit" else [value if math.isfinite(value) else None for value in sample]
    return {"sample": sample, "extraBytes": extra_bytes}


def time():
    first = batch(entry.repeat, repeats)
    return {"ns": first if first * repeats > 20 * BATCH_NS else min(first, batch(entry.repeat, repeats))}


def version():
    if NAME in ("pandas", "bottleneck", "faiss", "numexpr", "polars"):
        return f"{NAME} {__import__(NAME).__version__}"
    # Loads SciPy's BLAS while this process may still use every core.
    scipy = __import__("scipy.linalg")
    used = [f", {title} {sys.modules[name].__version__}" for name, title in BESIDE_NUMPY.items() if name in sys.modules]
    return f"NumPy {np.__version__}, SciPy {scipy.__version__}{''.join(used)}"


ENTRIES = {"NumPy": numpy_entry, "bottleneck": bottleneck_entry, "pandas": pandas_entry, "stdlib C": stdlib_c_entry, "limit": limit_entry}

for line in sys.stdin:
    request = json.loads(line)
    ask = request["ask"]
    print(json.dumps(version() if ask == "version" else time() if ask == "time" else prepare(SimpleNamespace(**request["job"]))), flush=True)
