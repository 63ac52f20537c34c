import movingQuantile from '@numlet/stats-moving-quantile';
import nanquantile from '@numlet/stats-nanquantile';
import { fc, property, same, test, testBackends, throws } from '@numlet/testing';
import { hardNumber, once, PATTERNS, patterned, sorted } from '../../../../base/families/stats/order/test/data.ts';
import { isQuantile, METHODS } from '../../../../base/families/stats/order/test/quantile.ts';

const windowAt = (x, i, window) =>
  sorted(x.slice(Math.max(i + 1 - window, 0), i + 1).filter((value) => value === value));

testBackends('movingQuantile is the quantile of each window, for any gaps, minCount and method', (t) => {
  const claim = (x, window, least, p, method) => {
    const minCount = Math.min(least, window);
    return movingQuantile(x, window, p, { minCount, method }).every((result, i) => {
      const values = windowAt(x, i, window);
      if (values.length < minCount) return Number.isNaN(result);
      return isQuantile(result, values, p, method) && Object.is(result, nanquantile(values, p, { method }));
    });
  };
  const series = fc.array(hardNumber, { maxLength: 140, size: 'max' });
  const [windows, least] = [fc.constantFrom(1, 2, 3, 8, 16, 17, 200), fc.constantFrom(0, 1, 3, 1000)];
  const p = fc.constantFrom(0, 0.1, 0.25, 0.5, 0.99, 1);
  property(t, fc.property(series, windows, least, p, fc.constantFrom(...METHODS), claim), 25);
});

const long = once(() =>
  [
    ...Object.keys(PATTERNS).map((name, k) => [name, 1300, [3, 16, 48, 49, 130][k % 5], 7]),
    ['random', 40_001, 101, 211],
    ['two clusters', 19_000, 4200, 1499],
  ].map(([name, N, window, every]) => {
    const x = patterned(name, N);
    const lower = (values) => values[Math.floor((values.length - 1) / 2)] ?? NaN;
    const expected = Array.from({ length: N / every }, (_, k) => lower(windowAt(x, k * every, window)));
    return { name, x, window, every, expected };
  }),
);

testBackends('movingQuantile is right across stretches, threads and wide gaps between ranks', (t) => {
  for (const { name, x, window, every, expected } of long()) {
    const results = movingQuantile.assign(x, window, 0.5, x.slice().fill(7), { minCount: 0, method: 'lower' });
    same(
      t,
      expected.map((_, k) => results[k * every]),
      expected,
      `${name}, W = ${window}`,
    );
  }
});

test('movingQuantile refuses bad input', (t) => {
  for (const p of [-0.1, 50, NaN]) throws(t, () => movingQuantile([1], 1, p), RangeError, /^movingQuantile: p must be/);
  throws(t, () => movingQuantile([1], 1), TypeError, /p must be a number/);
  throws(t, () => movingQuantile([1], 0.5, 1), TypeError, /window/);
  throws(t, () => movingQuantile([1], 1, 0.5, 'lower'), TypeError, /options/);
  throws(t, () => movingQuantile([1], 1, 0.5, { interpolation: 'lower' }), TypeError, /use method/);
});
