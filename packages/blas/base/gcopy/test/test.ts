import gcopy from '@numlet/blas-base-gcopy';
import { accessor, indices, STRIDES, same, test, throws } from '@numlet/testing';

const MAKERS = [
  (list) => [...list],
  (list) => Float64Array.from(list),
  (list) => Int16Array.from(list),
  (list) => accessor([...list]),
];
const read = (x) => Array.from({ length: x.length }, (_, i) => (x.get ? x.get(i) : x[i]));

test('gcopy copies between any two kinds of array', (t) => {
  for (const N of [0, 1, 5, 70]) {
    const [from, to] = [1, -1].map((sign) => Array.from({ length: 3 * N + 1 }, (_, i) => sign * (i + 1)));
    for (const [strideX, strideY] of STRIDES.flatMap((a) => STRIDES.map((b) => [a, b]))) {
      const expected = [...to];
      for (const [k, i] of indices(N, strideY).entries()) expected[i] = from[indices(N, strideX)[k]];
      for (const makeX of MAKERS)
        for (const makeY of MAKERS) same(t, read(gcopy(N, makeX(from), strideX, makeY(to), strideY)), expected);
    }
  }
});

test('gcopy goes one element after another, and keeps what the target can hold', (t) => {
  const x = Float64Array.from({ length: 100 }, (_, i) => i + 1);
  same(t, gcopy.ndarray(99, x, 1, 0, x, 1, 1), new Array(100).fill(1));
  t.deepEqual(gcopy(2, ['a', null], 1, [0, 0], 1), ['a', null]);
  same(t, gcopy(2, [1, null], 1, new Float32Array(2), 1), [1, NaN]);
  same(t, gcopy(1, BigInt64Array.of(3n), 1, new Float64Array(1), 1), [3]);
  same(t, gcopy(1, BigInt64Array.of(3n), 1, new BigInt64Array(1), 1), [3n]);
  throws(t, () => gcopy(3, [1, 2, 3], 1, [0], 1), RangeError, /^gcopy: y needs 3/);
  throws(t, () => gcopy(1, null, 1, [0], 1), TypeError, /^gcopy: x/);
});
