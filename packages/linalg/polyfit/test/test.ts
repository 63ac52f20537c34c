import polyfit from '@numlet/linalg-polyfit';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { EPSILON } from '../../../base/families/linalg/linalg/test/matrices.ts';
import { exactFit, integers, worstError } from '../../../base/families/linalg/linalg/test/rational.ts';
import { viewOf } from '../../../base/families/linalg/linalg/test/views.ts';

const rand = random(3);
const points = (n, at) => Array.from({ length: n }, (_, i) => at(i));

const CASES = [
  ['a constant', points(5, rand), 0],
  ['a line through timestamps', points(50, (i) => 1.7e12 + 1000 * i), 1],
  ['years', points(31, (i) => 1990 + i), 5],
  ['an interval away from 0', points(60, () => -3 - 6 * rand()), 11],
  ['a high degree', points(40, (i) => i / 39), 15],
  ['an interpolation', points(9, rand), 8],
  ['large x', points(20, () => 1e90 * rand()), 3],
  ['small x', points(20, () => 1e-90 * rand()), 3],
  ['several blocks of rows', points(7001, (i) => 100 + i / 7000), 3],
].map(([label, x, degree]) => {
  const y = x.map((_, i) => Math.sin(i / 9) + rand());
  const { values, over } = integers(x);
  const powers = points(degree + 1, (k) => ({ values: values.map((v) => v ** BigInt(k)), over: over ** BigInt(k) }));
  return { label, x, y, degree, expected: exactFit(powers, integers(y)).x };
});

testBackends('polyfit agrees with exact arithmetic on the exact powers', (t) => {
  for (const { label, x, y, degree, expected } of CASES) {
    const { data } = polyfit(x, y, degree);
    t.equal(data.length, degree + 1);
    t.ok(worstError(data, expected) <= 4 * EPSILON, `${label}: ${worstError(data, expected)}`);
  }
});

testBackends('polyfit recovers an integer polynomial exactly, from any view and at any scale', (t) => {
  const claim = fc.property(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1, maxLength: 4 }), (expected) => {
    const x = viewOf(rand, [11], (i) => i - 3);
    const y = viewOf(rand, [11], (i) => expected.reduceRight((sum, c) => sum * (i - 3) + c));
    return polyfit(x, y, expected.length - 1).data.every((c, i) => c === expected[i]);
  });
  property(t, claim, 40);
  for (const scale of [2 ** -500, 2 ** 500]) {
    const [x, y] = [
      [0, 1, 2, 3],
      [1, 6, 17, 34],
    ].map((list) => list.map((value) => value * scale));
    same(t, polyfit(x, y, 2).data, [scale, 2, 3 / scale]);
  }
});

test('polyfit refuses a fit that the points do not determine', (t) => {
  throws(
    t,
    () => polyfit([1, 1, 2], [1, 2, 3], 2),
    RangeError,
    /degree must be below the number of distinct x, 2, but is 2/,
  );
  throws(t, () => polyfit([], [], 0), RangeError, /distinct x, 0/);
  const times = points(99, (i) => 1.7e9 + i);
  for (const degree of [3, 90]) throws(t, () => polyfit(times, times, degree), RangeError, /subtract the mean from x/);
  throws(t, () => polyfit([0, 1e-300], [0, 1e300], 1), RangeError, /overflows/);
});

test('polyfit names a bad argument', (t) => {
  throws(t, () => polyfit([1, 2], [1, null], 1), RangeError, 'polyfit: y[1] must be finite, but is NaN');
  throws(t, () => polyfit([Infinity, 2], [1, 2], 1), RangeError, /x\[0\] must be finite/);
  throws(t, () => polyfit([1, 2], [1], 1), RangeError, /y must have as many rows as x/);
  throws(t, () => polyfit([[1, 2]], [1], 0), RangeError, /x must be a vector/);
  for (const degree of [undefined, 0.5, '1']) throws(t, () => polyfit([1, 2], [1, 2], degree), TypeError, /degree/);
  throws(t, () => polyfit([1, 2], [1, 2], -1), RangeError, /degree must be at least 0/);
  throws(t, () => polyfit([1, 2], [1, 2], 1, { w: [1, 2] }), TypeError, /no option w/);
});
