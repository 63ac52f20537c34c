import fillGaps from '@numlet/interpolate-fill-gaps';
import { same, test, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';
import { allClose, treatsLanesAlike } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

test('it agrees with pandas, on timestamps too', (t) => {
  for (const { y, options, filled } of table.cases) {
    const found = fillGaps(y, options);
    allClose(
      t,
      found,
      filled.map((value) => value ?? NaN),
      1e-13,
      JSON.stringify(options),
    );
    same(t, fillGaps(y, { ...options, x: options.x.map((at) => at + 1.7e12) }), found);
  }
});

test('ends, long gaps and infinities', (t) => {
  const y = [NaN, NaN, 1, NaN, 3, NaN, NaN, NaN, 7, NaN];
  same(t, fillGaps(y, { maxGap: 2 }), y.with(3, 2));
  same(t, fillGaps(y, { outside: 'clamp', limit: 1 }), [NaN, 1, 1, 2, 3, 4, NaN, NaN, 7, 7]);
  same(t, fillGaps(y, { outside: 'clamp', method: 'next' }), [1, 1, 1, 3, 3, 7, 7, 7, 7, 7]);
  same(t, fillGaps([NaN, NaN], { outside: 'clamp' }), [NaN, NaN]);
  same(t, fillGaps([1, NaN, Infinity, NaN, -1.5e308, NaN, 1.5e308]), [
    1,
    Infinity,
    Infinity,
    Infinity,
    -1.5e308,
    0,
    1.5e308,
  ]);
  same(t, fillGaps([]), []);
});

test('each lane is filled on its own', (t) => {
  treatsLanesAlike(t, fillGaps, 5);
  // biome-ignore format: a matrix
  sameArray(t, fillGaps([[1, 2], [null, null], [3, 6]], { dim: 0 }), [3, 2], [1, 2, 2, 4, 3, 6]);
});

test('bad input is refused', (t) => {
  throws(t, () => fillGaps([1, 2], { x: [2, 1] }), RangeError, /above the one before/);
  throws(t, () => fillGaps([1, 2], { x: [1] }), RangeError, /length of x/);
  throws(t, () => fillGaps([1, 2], { method: 'ffill' }), TypeError, /'previous'/);
  throws(t, () => fillGaps([1, 2], { limit: -1 }), RangeError, /limit/);
  throws(t, () => fillGaps([1, 2], [1, 2]), TypeError, /options/);
});
