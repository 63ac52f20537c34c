import pcorr from '@numlet/stats-pcorr';
import { close, fc, property, random, test, throws } from '@numlet/testing';
import { REAL_DTYPES, randomView, valuesOf } from '@numlet/testing/ndarray';
import { exactPair } from '../../../base/families/stats/covariance/test/suite.ts';
import { hardLanes } from '../../../base/families/stats/incr-moments/test/oracles.ts';

test('pcorr does not depend on the scale of either side', (t) => {
  const times = (values, scale) => values.map((value) => value * scale);
  for (const scaleX of [5e-324, 1e-160, 1, 1e160, 2e307]) {
    for (const scaleY of [1e-300, 1, 1e160]) {
      close(t, pcorr(times([1, 2, 3, 4, 5, 6], scaleX), times([2, 1, 4, 3, 7, 5], scaleY)), 0.7917946548886297, 1e-15);
    }
  }
});

test('pcorr agrees with exact arithmetic on hard data, and on views of every dtype', (t) => {
  const lanes = hardLanes(700);
  for (const [name, x] of lanes) for (const [, y] of lanes) close(t, pcorr(x, y), exactPair(x, y).pcorr, 1e-13, name);
  const rand = random(5);
  for (const dtype of [...REAL_DTYPES, 'generic']) {
    const [x, y] = [randomView(rand, dtype, [131]), randomView(rand, 'float64', [131])];
    close(t, pcorr(x, y), exactPair(valuesOf(x), valuesOf(y)).pcorr, 1e-13, dtype);
  }
});

test('pcorr is right for any numbers, with NaN kept or skipped', (t) => {
  const number = fc.oneof({ arbitrary: fc.double(), weight: 9 }, fc.constantFrom(NaN, 0, 1));
  const claim = (pairs, skipNaN) => {
    const [x, y] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
    const [actual, expected] = [pcorr(x, y, { skipNaN }), exactPair(x, y, { skipNaN }).pcorr];
    return Number.isNaN(expected)
      ? Number.isNaN(actual)
      : Math.abs(actual - expected) <= 1e-13 && Math.abs(actual) <= 1;
  };
  property(t, fc.property(fc.array(fc.tuple(number, number)), fc.boolean(), claim), 200);
});

test('pcorr is NaN where it has no meaning, and refuses bad input', (t) => {
  for (const x of [
    [0.1, 0.1, 0.1],
    [1, null, 2],
    [1, Infinity, 2],
  ])
    t.equal(pcorr(x, [1, 2, 4]), NaN);
  t.equal(pcorr([1], [2]), NaN);
  t.equal(pcorr([], []), NaN);
  t.equal(pcorr([true, false, true], [5, 3, 5]), 1);
  throws(t, () => pcorr([1, 2]), TypeError, /^pcorr: y must be/);
  throws(t, () => pcorr([1, 2], [1, 2, 3]), RangeError, 'pcorr: y must have the length of x, 2, but has 3');
  throws(t, () => pcorr([[1, 2]], [1, 2]), RangeError, /x must be a vector/);
  throws(t, () => pcorr([1, 2], [1, 2], { method: 'spearman' }), TypeError, /no option method/);
});
