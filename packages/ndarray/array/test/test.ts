import array from '@numlet/ndarray-array';
import toArray from '@numlet/ndarray-to-array';
import transpose from '@numlet/ndarray-transpose';
import { accessor, random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  foreign,
  ORDERS,
  pick,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
} from '@numlet/testing/ndarray';

test('an ndarray or its nested elements give the same values, in either order', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const [values, order] = [valuesOf(x), pick(rand, ORDERS)];
      const shared = array(run % 2 ? x : foreign(x), { order });
      sameArray(t, shared, x.shape, values);
      t.ok(shared.data === x.data && array(x, { copy: true }).data !== x.data);
      sameArray(t, array(x, { dtype: 'generic', order }), x.shape, values);
      sameArray(t, array(x, { shape: [x.length] }), [x.length], values);
      if (x.length > 0 && x.ndims > 0) sameArray(t, array(toArray(x), { dtype, order }), x.shape, values);
    }
  }
});

test('a flat source is shared, and read in the order given', (t) => {
  const data = new Int8Array([1, 2, 3, 4, 5, 6]);
  const x = array({ buffer: data, shape: [2, 3], order: 'column-major' });
  t.equal(x.data, data);
  sameArray(t, x, [2, 3], [1, 3, 5, 2, 4, 6]);
  t.deepEqual(
    ['same', 'any'].map((order) => array(transpose(x), { order }).order),
    ['column-major', 'row-major'],
  );
  t.deepEqual(
    [x, data].map((source) => array(source, { order: 'any' }).order),
    ['column-major', 'row-major'],
  );
  t.equal(array(accessor(['a'])).get(0), 'a');
  t.ok(array(transpose(x)).flags.READONLY);
});

test('the options shape the result', (t) => {
  sameArray(t, array({ shape: [2], order: 'same' }), [2], [0, 0]);
  for (const order of ORDERS) sameArray(t, array([1, 2], { ndmin: 3, order }), [1, 1, 2], [1, 2]);
  sameArray(t, array([new Float32Array([1, 2]), [3, true]]), [2, 2], [1, 2, 3, 1]);
  t.deepEqual(array([[1], [2, 3]], { flatten: false, dtype: 'generic' }).get(1), [2, 3]);
  t.deepEqual(array([[], []]).shape, [2, 0]);
  t.equal(array([1, 2], { mode: 'wrap' }).get(3), 2);
});

test('values that the dtype cannot hold need an unsafe cast', (t) => {
  sameArray(t, array([0, 1], { dtype: 'bool' }), [2], [false, true]);
  for (const [value, dtype] of [
    [null, 'int32'],
    ['1', 'float64'],
    [256, 'uint8'],
    [2, 'bool'],
    [{ re: 1, im: 1 }, 'float32'],
  ]) {
    throws(t, () => array([[0, value]], { dtype }), TypeError, /^array: buffer\[0\]\[1\] must be/);
  }
  sameArray(t, array(['7', 257.5], { dtype: 'uint8', casting: 'unsafe' }), [2], [7, 1]);
  sameArray(t, array(['a', ''], { dtype: 'bool', casting: 'unsafe' }), [2], [true, false]);
  throws(t, () => array(new Float64Array(1), { dtype: 'float32' }), TypeError, /float64 does not cast to float32/);
  t.equal(array(new Float64Array(1), { dtype: 'float32', casting: 'same-kind' }).dtype, 'float32');
});

test('ragged, cyclic and enormous nestings throw', (t) => {
  for (const dtype of ['float64', 'generic']) {
    for (const rows of [
      [[1, 2], [3]],
      [[1], 2],
      [1, [2]],
      [[1], [[2]]],
      [[], [1]],
    ])
      throws(t, () => array(rows, { dtype }), RangeError, /ragged/);
  }
  const [first, later] = [[], [1]];
  first.push(first);
  later.push(later);
  throws(t, () => array(first), TypeError, /cyclic/);
  throws(t, () => array(later), RangeError, /cyclic/);
  const nest = (depth, width) => (depth === 0 ? 1 : new Array(width).fill(nest(depth - 1, width)));
  throws(t, () => array(nest(33, 1)), RangeError, /32 deep/);
  throws(t, () => array(nest(12, 10)), RangeError, /too large/);
});

test('bad arguments throw', (t) => {
  for (const bad of [undefined, null, 3, 'ab', {}, { buffer: 1 }])
    throws(t, () => array(bad), TypeError, /buffer must be/);
  for (const options of [null, { order: 'C' }, { copy: 1 }, { flatten: 0 }, { ndmin: 0.5 }, { casting: 'any' }])
    throws(t, () => array([1], options), TypeError);
  throws(t, () => array([1], { ndmin: 33 }), RangeError);
  throws(t, () => array([1, 2, 3], { shape: [2] }), RangeError, 'array: shape [2] needs 2 elements, but buffer has 3');
});
