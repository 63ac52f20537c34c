import array from '@numlet/ndarray-array';
import butter from '@numlet/signal-butter';
import filter from '@numlet/signal-filter';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import {
  agrees,
  sameInJavaScript,
  samples,
  treatsLanesAlike,
} from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

const DESIGNS = [butter(5, 0.2), Array.from(samples(13, 2))];

testBackends('it agrees with SciPy, from rest and from the steady state', (t) => {
  for (const { coefficients, ...expected } of table.cases) {
    const x = samples(expected.zero.length, 1).map((value) => value + 3);
    // A high-pass filter leaves little of the offset, whose rounding stays.
    for (const initial of ['zero', 'steady'])
      agrees(t, filter(coefficients, x, { initial }), { ...expected[initial], scale: 3 }, 1e-13, initial);
  }
  same(t, filter([[4, 0, 0, 2, -1, 0]], [1, 0, 0]), [2, 1, 0.5]);
});

testBackends('a stream gives the bits of one call, through a decay to nothing', (t) => {
  const rand = random(1);
  const x = samples(40_000, 1).fill(0, 500, 9000);
  for (const coefficients of DESIGNS) {
    const whole = filter(coefficients, x, { initial: 'steady' });
    const next = filter.factory(coefficients, { initial: 'steady' });
    const joined = new Float64Array(x.length);
    same(t, next([]), []);
    for (let from = 0, to = 0; from < x.length; from = to) {
      to = from + Math.floor(from > 9000 ? 6000 : 2 ** (9 * rand()));
      joined.set(to === from + 1 ? [next(x[from])] : next(x.subarray(from, to)), from);
    }
    same(t, joined, whole);
    next.reset();
    same(t, Array.from(x.subarray(0, 9)).map(next), whole.subarray(0, 9));
    same(t, filter(coefficients, Array.from(x), { initial: 'steady' }), whole);
  }
});

testBackends('a tail comes to rest, and does not linger among the subnormal numbers', (t) => {
  const tail = filter(butter(6, 0.05), new Float64Array(12_000).fill(1, 0, 1));
  t.ok(tail.subarray(9000).every((value) => value === 0));
  t.ok(tail.filter((value) => value !== 0 && Math.abs(value) < 2 ** -1022).length < 128);
});

testBackends('each channel is filtered on its own, with the same bits on every back end', (t) => {
  for (const coefficients of DESIGNS)
    treatsLanesAlike(t, (x, options) => filter(coefficients, x, { ...options, initial: 'steady' }), 140);
  const x = samples(37 * 900, 1).fill(0, 3000);
  const call = (shape, dim) => filter(butter(3, 0.3), array(x, { shape }), { dim }).data;
  sameInJavaScript(t, () => [...call([900, 37], 0), ...call([9, 3700], 1)]);
});

testBackends('one long channel has the bits of the JavaScript loop, for any number of sections', (t) => {
  const x = samples(1500, 1).fill(0, 300, 1100).with(1400, NaN);
  sameInJavaScript(t, () => [2, 3, 6, 8, 9, 18].flatMap((order) => [...filter(butter(order, 0.25), x)]));
});

test('the chunks of several channels may differ in layout', (t) => {
  // biome-ignore format: three samples of 2 by 2 channels
  const x = [[[1, 2], [3, 4]], [[5, 6], [7, 8]], [[9, 0], [1, 2]]];
  for (const coefficients of DESIGNS) {
    const next = filter.factory(coefficients, { dim: 0 });
    next(array(x.slice(0, 2), { order: 'column-major' }));
    same(t, next(x.slice(2)).data, filter(coefficients, x, { dim: 0 }).data.subarray(8));
    throws(t, () => next([1, 2]), RangeError, /shape of the first/);
  }
});

test('a NaN spoils as many outputs as there are taps', (t) => {
  same(t, filter([1, 1], [1, NaN, 1, 1, 1]), [1, NaN, NaN, 2, 2]);
});

test('bad input is refused', (t) => {
  for (const coefficients of [
    [],
    [
      [1, 2],
      [1, 0.5],
    ],
  ])
    throws(t, () => filter(coefficients, [1]), RangeError, /list of taps/);
  throws(t, () => filter([1, NaN], [1]), RangeError, /finite/);
  throws(t, () => filter([[1, 0, 0, 0, 0, 0]], [1]), RangeError, /a0/);
  throws(t, () => filter([[1, 0, 0, 1, -1, 0]], [1], { initial: 'steady' }), RangeError, /no steady state/);
  throws(t, () => filter(samples(50, 1), butter(4, 0.1)), TypeError, /coefficients come first/);
  throws(t, () => filter([1, 1], [1, 0.5], [1, 2, 3]), TypeError, /options/);
  throws(t, () => filter([1, 1], 1, [1, 2, 3]), TypeError, /no denominator/);
  throws(t, () => filter([1], [1], { zi: [0] }), TypeError, /factory/);
  throws(t, () => filter([1], [1], { dim: 1 }), RangeError, /dim/);
  throws(t, () => filter.factory([1])([1], { dim: 0 }), TypeError, /after x/);
});
