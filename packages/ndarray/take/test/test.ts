import BooleanArray from '@numlet/array-bool';
import array from '@numlet/ndarray-array';
import take from '@numlet/ndarray-take';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  foreign,
  pick,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  writes,
} from '@numlet/testing/ndarray';

function slowTake(x, indices, dim) {
  const shape = x.shape.toSpliced(dim, 1, ...indices.shape);
  const expected = subscriptsOf(shape).map((at) => {
    const index = indices.get(...at.slice(dim, dim + indices.ndims));
    return x.get(...at.toSpliced(dim, indices.ndims, index < 0 ? index + x.shape[dim] : index));
  });
  return { shape, expected };
}

testBackends('take agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 6; run++) {
      const x = randomView(
        rand,
        dtype,
        run
          ? randomShape(rand, 1)
              .slice(0, 3)
              .map((n) => n || 1)
          : [3, 70],
      );
      const dim = run ? Math.floor(rand() * x.ndims) : 0;
      const kind = pick(rand, ['int32', 'int32', 'float64', 'float64', 'float32', 'int8', 'uint32', 'generic']);
      const least = kind === 'uint32' ? 0 : -x.shape[dim];
      const value = () => least + Math.floor(rand() * (x.shape[dim] - least));
      const indices = randomView(rand, kind, pick(rand, [[], [0], [1], [3], [19], [19], [2, 3]]), { value });
      const { shape, expected } = slowTake(x, indices, dim);
      sameArray(t, take(foreign(x), indices, { dim: run % 2 ? dim : dim - x.ndims }), shape, expected, describeView(x));
      const out = randomView(rand, run === 5 ? 'generic' : dtype, shape, { writable: true });
      writes(t, out, expected, () => take.assign(x, indices, out, { dim }));
    }
  }
});

testBackends('long lists of indices are split between batches and threads', (t) => {
  for (const [Type, Index, rows] of [
    [Float64Array, Int32Array, 1],
    [Float32Array, Float64Array, 3],
    [Int32Array, Int32Array, 150],
  ]) {
    const count = Math.ceil(140_001 / rows);
    const x = array(
      new Type(rows * 1000).map((_, i) => -1 - i),
      { shape: [rows, 1000] },
    );
    const indices = new Index(count).map((_, j) => ((j * 7919) % 2000) - 1000);
    const expected = new Type(rows * count).map(
      (_, i) => -1 - 1000 * Math.floor(i / count) - ((indices[i % count] + 1000) % 1000),
    );
    same(t, take(x, indices, { dim: 1 }).data, expected);
  }
});

testBackends('a bad index is found wherever it lies, before anything is written', (t) => {
  const out = new Float64Array(19);
  for (const at of [0, 9, 18]) {
    for (const Index of [Int32Array, Float64Array]) {
      for (const bad of [3, -4, 2 ** 31 - 1, -(2 ** 31)])
        throws(
          t,
          () => take.assign([1, 2, 3], new Index(19).with(at, bad), out),
          RangeError,
          new RegExp(`indices.${at}.`),
        );
    }
    for (const bad of [0.5, 1e-300, NaN, Infinity])
      throws(t, () => take.assign([1, 2, 3], new Float64Array(19).with(at, bad), out), TypeError);
  }
  same(t, out, new Float64Array(19));
  throws(t, () => take([], [0]), RangeError);
  throws(t, () => take([1], Uint32Array.of(2 ** 32 - 1)), RangeError);
});

testBackends('an output may overlap either input', (t) => {
  const x = Float64Array.of(10, 20, 30);
  same(t, take.assign(x, [2, 0, 1], x), [30, 10, 20]);
  const indices = Float64Array.of(2, 2, 0);
  same(t, take.assign(x, indices, indices), [20, 20, 30]);
});

test('plain data serves, and slips are refused', (t) => {
  t.deepEqual(take(['a', 'b'], BigInt64Array.of(1n, 0n)).data, ['b', 'a']);
  sameArray(
    t,
    take(
      [
        [1, 2],
        [3, 4],
      ],
      -1,
    ),
    [2],
    [3, 4],
  );
  sameArray(t, take([], []), [0], []);
  for (const indices of [
    [true],
    [[true]],
    array([true], { dtype: 'generic' }),
    new BooleanArray(1),
    [null],
    ['0'],
    undefined,
  ])
    throws(t, () => take([1, 2], indices), TypeError, /^take: /);
  for (const options of [{ axis: 0 }, { mode: 'clip' }, { out: [] }, 0])
    throws(t, () => take([1], [0], options), TypeError);
  throws(t, () => take(zeros([]), [0]), TypeError);
  throws(t, () => take.assign(zeros(1), [0], new Int8Array(1)), TypeError);
  throws(t, () => take.assign(zeros(1), [0], zeros(2)), RangeError);
});
