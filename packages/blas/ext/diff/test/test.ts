import diff from '@numlet/blas-ext-diff';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  pick,
  REAL_DTYPES,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  writes,
} from '@numlet/testing/ndarray';

const partsOf = (value) => (typeof value === 'object' ? [value.re, value.im] : [Number(value), 0]);

function slowDiff(x, at, dim, n) {
  if (n === 0) return partsOf(x.get(...at));
  const [a, b] = [slowDiff(x, at.with(dim, at[dim] + 1), dim, n - 1), slowDiff(x, at, dim, n - 1)];
  return [a[0] - b[0], a[1] - b[1]];
}

test('diff agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const complex = dtype.startsWith('complex');
    const value = dtype === 'uint32' ? () => Math.floor(rand() * 99) : undefined;
    for (const n of [0, 1, 1, 1, 2, 3, 4, 20]) {
      const x = randomView(rand, dtype, n > 2 ? [7, 9] : randomShape(rand, 1), { value });
      const dim = Math.floor(rand() * x.ndims);
      const shape = x.shape.with(dim, Math.max(0, x.shape[dim] - n));
      const expected = subscriptsOf(shape)
        .map((at) => slowDiff(x, at, dim, n))
        .map(([re, im]) => (complex ? { re, im } : re));
      const y = diff(x, { dim: n % 2 ? dim : dim - x.ndims, n });
      sameArray(t, y, shape, expected, `${describeView(x)}, ${n} times along ${dim}`);
      t.equal(y.dtype, /int|bool/.test(dtype) ? 'int32' : dtype);
      const out = randomView(rand, complex ? 'complex128' : pick(rand, REAL_DTYPES), shape, { writable: true });
      writes(t, out, expected, () => diff.assign(x, out, { dim, n }));
    }
  }
});

test('integers wrap only where that is asked for', (t) => {
  const x = Uint32Array.of(2 ** 32 - 1, 0);
  throws(t, () => diff(x), RangeError, /int32 cannot hold the result -4294967295/);
  same(t, diff(x, { dtype: 'float64' }), [1 - 2 ** 32]);
  same(t, diff(x, { dtype: 'uint32' }), [1]);
});

test('plain data serves, an output may overlap, and slips are refused', (t) => {
  t.deepEqual([diff([1, 3, null]), diff([])], [[2, NaN], []]);
  sameArray(
    t,
    diff([
      [1, 3],
      [4, 9],
    ]),
    [2, 1],
    [2, 5],
  );
  const x = Float64Array.of(1, 4, 9, 16);
  same(t, diff.assign(x, x.subarray(1)), [3, 5, 7]);
  for (const options of [2, { n: 1.5 }, { n: null }, { axis: 0 }, { prepend: 0 }, { periods: 2 }])
    throws(t, () => diff(x, options), TypeError, /^diff: /);
  for (const options of [{ n: -1 }, { dim: 1 }]) throws(t, () => diff(x, options), RangeError);
  throws(t, () => diff(zeros([])), TypeError);
  throws(t, () => diff.assign(x, x), RangeError);
  throws(t, () => diff(zeros(2, { dtype: 'complex64' }), { dtype: 'float64' }), TypeError);
});
