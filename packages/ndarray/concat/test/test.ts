import BooleanArray from '@numlet/array-bool';
import array from '@numlet/ndarray-array';
import concat from '@numlet/ndarray-concat';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView, sameArray, subscriptsOf, writes } from '@numlet/testing/ndarray';

/** Each element of the result, looked up in the piece that has it. */
function slowConcat(arrays, shape, dim) {
  const places = arrays.flatMap((x) => Array.from({ length: x.shape[dim] }, (_, i) => [x, i]));
  return subscriptsOf(shape).map((at) => places[at[dim]][0].get(...at.with(dim, places[at[dim]][1])));
}

testBackends('concat agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 4; run++) {
      const base = randomShape(rand, 1);
      const dim = Math.floor(rand() * base.length);
      const lengths = [3, 0, 1, 2].slice(run);
      const arrays = lengths.map((length) => randomView(rand, dtype, base.with(dim, length)));
      const shape = base.with(
        dim,
        lengths.reduce((a, b) => a + b),
      );
      const expected = slowConcat(arrays, shape, dim);
      const y = concat(arrays.map(foreign), { dim: run % 2 ? dim : dim - base.length });
      sameArray(t, y, shape, expected);
      t.equal(y.dtype, dtype);
      const out = randomView(rand, dtype, shape, { writable: true });
      writes(t, out, expected, () => concat.assign(arrays, out, { dims: [dim] }));
    }
  }
});

test('the other dimensions broadcast, and the dtypes promote', (t) => {
  sameArray(
    t,
    concat([
      [
        [1, 2],
        [3, 4],
      ],
      [5, 6],
    ]),
    [2, 4],
    [1, 2, 5, 6, 3, 4, 5, 6],
  );
  sameArray(t, concat([[[9]], [[1, 2]]], { dim: 0 }), [2, 2], [9, 9, 1, 2]);
  const dtypeOf = (...dtypes) => concat(dtypes.map((dtype) => zeros(1, { dtype }))).dtype;
  t.deepEqual([dtypeOf('int8', 'uint8'), dtypeOf('int16', 'uint16', 'float32')], ['int16', 'float32']);
  t.deepEqual(concat([array([2]), new BooleanArray([true])]).data, [2, true]);
  same(
    t,
    concat(
      [
        [1, null],
        [true, 2n],
      ],
      { dtype: 'float32' },
    ).data,
    [1, NaN, 1, 2],
  );
  const columns = zeros([2, 2], { order: 'column-major' });
  t.deepEqual(
    [concat([columns, columns]).order, concat([columns, zeros([2, 2])]).order],
    ['column-major', 'row-major'],
  );
});

testBackends('an output may overlap the inputs', (t) => {
  const data = Float64Array.of(1, 2, 3, 4, 5);
  same(t, concat.assign([data.subarray(3), data.subarray(0, 3)], data), [4, 5, 1, 2, 3]);
});

test('bad arguments are refused before anything is written', (t) => {
  const x = zeros([2, 2]);
  for (const args of [[], [[]], [x, x], [[1, 2]], [new Float64Array(2)], [[x], 0], [[x], x], [[x], { dim: 0.5 }]])
    throws(t, () => concat(...args), TypeError, /^concat: /);
  throws(t, () => concat([x], { axis: 0 }), TypeError, /use dim/);
  throws(t, () => concat([x], { dtype: 'int32' }), TypeError, /casts safely to int32/);
  throws(t, () => concat([x], { dim: 2 }), RangeError);
  throws(t, () => concat([x, zeros([3, 2])]), RangeError, /arrays\[1] has shape \[3, 2]/);
  throws(t, () => concat([x, zeros(2)], { dim: 0 }), RangeError, /use stack/);
  const out = new Int8Array(2);
  throws(t, () => concat.assign([[1], [0.5]], out), TypeError, /arrays\[1]/);
  throws(t, () => concat.assign([[1]], out), RangeError, /out must have shape \[1]/);
  same(t, out, [0, 0]);
});
