import array from '@numlet/ndarray-array';
import slice from '@numlet/ndarray-slice';
import sliceAssign from '@numlet/ndarray-slice-assign';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { ALL_DTYPES, pick, randomNarrower, randomShape, randomView, valuesOf, writes } from '@numlet/testing/ndarray';

testBackends('a broadcast source fills the slice, and nothing else', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 4; run++) {
      const y = randomView(rand, dtype, randomShape(rand), { writable: true });
      const selectors = y.shape.map((n) => (n > 1 ? pick(rand, [null, -1, { start: 1 }, { step: -2 }]) : null));
      const part = slice(y, selectors);
      const x = randomView(rand, dtype, randomNarrower(rand, part.shape));
      const args = run % 2 ? selectors : [selectors];
      writes(t, part, valuesOf(x, part.shape), () => t.equal(sliceAssign(x, y, ...args), y));
    }
  }
});

testBackends('the source may overlap the slice', (t) => {
  const y = Float64Array.of(1, 2, 3, 4);
  same(t, sliceAssign(y.subarray(0, 3), y, '1:'), [1, 1, 2, 3]);
  same(t, sliceAssign(y, y, '::-1'), [3, 2, 1, 1]);
  same(t, sliceAssign(y, y, ':'), [3, 2, 1, 1]);
  const square = array(
    new Float64Array(1600).map((_, i) => i),
    { shape: [40, 40] },
  );
  const expected = valuesOf(transpose(square));
  same(t, sliceAssign(transpose(square), square, '...').data, expected);
});

test('scalars and plain data are judged by value', (t) => {
  const y = new Int8Array(3);
  same(t, sliceAssign(7, y, 1), [0, 7, 0]);
  same(t, sliceAssign([1, 2], y, '::2'), [1, 7, 2]);
  same(t, sliceAssign(5, y, { start: 9 }, { strict: false }), [1, 7, 2]);
  for (const x of [0.5, [1, 2, 300], [1, 2, null], zeros(3), '1', null])
    throws(t, () => sliceAssign(x, y, null), TypeError, /^sliceAssign: /);
  throws(t, () => sliceAssign([1, 2], y, null), RangeError, /does not broadcast/);
  throws(t, () => sliceAssign(1, y, 3), RangeError, /^sliceAssign: selector 0/);
  throws(t, () => sliceAssign(1, zeros(1, { readonly: true }), 0), TypeError, /writable/);
  throws(t, () => sliceAssign(1, [[1]], 0, 0), TypeError);
  same(t, y, [1, 7, 2]);
});
