import polyval from '@numlet/linalg-polyval';
import { exact, fc, property, random, ratio, SCALE, same, test, throws } from '@numlet/testing';
import { pick, randomShape, randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import { viewOf } from '../../../base/families/linalg/linalg/test/views.ts';

function exactValue(coefficients, x) {
  const terms = coefficients.map((c, k) => exact(c) * exact(x) ** BigInt(k) * SCALE ** BigInt(coefficients.length - k));
  return ratio(
    terms.reduce((sum, term) => sum + term),
    SCALE ** BigInt(coefficients.length + 1),
  );
}

test('polyval is accurate beside a multiple root, where plain Horner has no digit', (t) => {
  const fifthPower = [-1, 5, -10, 10, -5, 1];
  const claim = fc.property(fc.double({ min: 1.001, max: 1.1, noNaN: true }), (x) => {
    return Math.abs(polyval(fifthPower, x) / exactValue(fifthPower, x) - 1) < 1e-14;
  });
  property(t, claim);
});

test('polyval keeps the shape of any view', (t) => {
  const rand = random(2);
  for (let round = 0; round < 40; round++) {
    const value = () => Math.floor(9 * rand());
    const x = randomView(rand, pick(rand, ['float64', 'float32', 'int8', 'generic']), randomShape(rand), { value });
    const expected = valuesOf(x).map((v) => 1 + 2 * v + 3 * v * v);
    sameArray(
      t,
      polyval(
        viewOf(rand, [3], (i) => i + 1),
        x,
      ),
      x.shape,
      expected,
      'the values',
    );
  }
});

test('polyval follows IEEE 754 at the edges, and names a bad argument', (t) => {
  same(t, polyval([1, 2], [Infinity, -Infinity, null, 1e305]).data, [Infinity, -Infinity, NaN, 2e305]);
  t.equal(polyval([], 3), 0);
  t.equal(polyval([1, null], 3), NaN);
  throws(t, () => polyval(2, [1, 2]), TypeError, /coefficients must be/);
  throws(t, () => polyval([[1]], 1), RangeError, /coefficients must be a vector/);
  throws(t, () => polyval([1], '1'), TypeError, /x must be/);
});
