import toSorted from '@numlet/blas-ext-to-sorted';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, foreign, sameArray, valuesOf } from '@numlet/testing/ndarray';
import { randomCase, slowSort } from '../../../../base/families/stats/order/test/data.ts';

testBackends('toSorted agrees with the reference on random views, and leaves them alone', (t) => {
  const rand = random(3);
  for (let k = 0; k < 40; k++) {
    const { x, dims } = randomCase(rand);
    const [before, sign] = [valuesOf(x), k % 2 ? 1 : -1];
    const y = toSorted(k % 5 ? x : foreign(x), sign, { dims });
    t.deepEqual([y.dtype, y.order], [x.dtype, x.order]);
    sameArray(t, y, x.shape, slowSort(x, dims, sign), describeView(x));
    same(t, valuesOf(x), before, 'the input');
  }
});

test('toSorted gives the kind of array that it is given, or the dtype asked for', (t) => {
  t.deepEqual(toSorted([10, 9, null, 1]), [1, 9, 10, null]);
  t.deepEqual(toSorted(['b', 'a']), ['a', 'b']);
  t.deepEqual(toSorted(Int8Array.of(1, -1)), Int8Array.of(-1, 1));
  t.deepEqual(toSorted(BigInt64Array.of(2n, 1n)), Float64Array.of(1, 2));
  same(t, toSorted([null, 2, 0.1], { dtype: 'float32' }), [Math.fround(0.1), 2, NaN]);
  t.deepEqual(toSorted([2.5, 1.5], { dtype: 'uint8' }), Uint8Array.of(1, 2), 'cast, and then sorted');
  sameArray(
    t,
    toSorted(
      [
        [4, 3],
        [2, 1],
      ],
      { dim: 0 },
    ),
    [2, 2],
    [2, 1, 4, 3],
  );
});

test('toSorted.assign takes an order before the output, which may overlap the input', (t) => {
  const out = zeros([2, 2], { dtype: 'int8' });
  t.equal(
    toSorted.assign(
      [
        [1, 2],
        [4, 3],
      ],
      out,
      { dim: 1 },
    ),
    out,
  );
  same(t, out.data, [1, 2, 3, 4]);
  same(t, toSorted.assign(out, array([-1, 1]), out, { dim: 1 }).data, [2, 1, 3, 4]);
  const x = Float64Array.of(1, 3, 2, 0);
  toSorted.assign(x.subarray(0, 3), 'desc', x.subarray(1));
  same(t, x, [1, 3, 2, 1]);
});

const LONG = new Float64Array(140_001).map(random(5)).fill(NaN, 100_000, 100_001);
const LONG_SORTED = LONG.slice().sort();

testBackends('toSorted copies a long run with a late NaN, also onto itself', (t) => {
  same(t, toSorted(LONG), LONG_SORTED);
  if (toSorted.backend === 'js') return;
  const both = new Float64Array(LONG.length + 1);
  both.set(LONG);
  same(t, toSorted.assign(both.subarray(0, -1), both.subarray(1)), LONG_SORTED);
});

test('toSorted refuses bad input before it writes', (t) => {
  const out = [7, 7];
  throws(t, () => toSorted(3), TypeError, /^toSorted: x must be/);
  throws(t, () => toSorted([1], { dtype: 'bool' }), TypeError, /dtype/);
  throws(t, () => toSorted(['2', '1'], { dtype: 'float64' }), TypeError, /must be a number/);
  throws(t, () => toSorted.assign([1, 2], 'desc'), TypeError, /out must be/);
  throws(t, () => toSorted.assign([1], out), RangeError, /out must have shape/);
  throws(t, () => toSorted.assign([1], zeros([1], { dtype: 'complex64' })), TypeError, /the dtype of out/);
  throws(t, () => toSorted.assign([1, 'a'], out), TypeError, /a string/);
  throws(t, () => toSorted.assign([2, 1], 'up', out), TypeError, /sortOrder/);
  same(t, out, [7, 7]);
});
