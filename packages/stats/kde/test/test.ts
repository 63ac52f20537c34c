import kde from '@numlet/stats-kde';
import { close, random, same, test, throws } from '@numlet/testing';
import { samples } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

test('it agrees with SciPy', (t) => {
  for (const { n, rule, weighted, bandwidth, at, values } of table.cases) {
    const f = kde(samples(n, 1), {
      bandwidth: rule,
      weights: weighted ? samples(n, 2).map((w) => w + 0.4) : undefined,
    });
    close(t, f.bandwidth, bandwidth, 1e-14 * bandwidth);
    for (const [i, value] of f(at).entries()) close(t, value, values[i], 1e-12 * values[i], `at ${at[i]} of ${n}`);
  }
});

test('it agrees with the plain sum in the far tails, beside outliers and under uneven weights', (t) => {
  const rand = random(1);
  for (const bandwidth of [0.003, 0.0937, 0.1, 5]) {
    const x = [...Array.from({ length: 300 }, () => rand() ** 3), 1e9, -40];
    const weights = x.map(() => 10 ** (-30 * rand()));
    const total = weights.reduce((a, b) => a + b);
    const f = kde(x, { bandwidth, weights });
    for (const at of [0.3, 0.9, 1e9 + bandwidth, -40, ...[1, 5, 12, 20, 30, 35].map((far) => -far * bandwidth)]) {
      const sum = x.reduce((s, value, i) => s + weights[i] * Math.exp(-0.5 * ((at - value) / bandwidth) ** 2), 0);
      const expected = sum / total / Math.sqrt(2 * Math.PI) / bandwidth;
      close(t, f(at), expected, 1e-12 * expected, `at ${at}, with ${bandwidth}`);
    }
  }
});

test('units and offsets do not matter', (t) => {
  const x = [1, 2, 2, 3, 7];
  const expected = kde(x)(2.5);
  for (const [offset, unit] of [
    [1.7e12, 1],
    [0, 1e-200],
    [0, 1e200],
  ])
    close(t, unit * kde(x.map((value) => value * unit + offset))(2.5 * unit + offset), expected, 1e-15);
  close(t, kde([...x, 1e6], { weights: [1e308, 1e308, 1e308, 1e308, 1e308, 0] })(2.5), expected, 1e-15);
});

test('a grid covers the data, and has the values of the function', (t) => {
  const f = kde(samples(500, 1));
  const { x, y } = f.grid();
  same(t, y, f(x));
  t.equal(x.length, 512);
  close(t, y.reduce((a, b) => a + b) * (x[1] - x[0]), 1, 1e-3);
  same(t, kde([1], { bandwidth: 2 }).grid(3).x, [-5, 1, 7]);
  same(t, f([NaN, Infinity, -Infinity, 1e6]), [NaN, 0, 0, 0]);
});

test('bad input is refused', (t) => {
  throws(t, () => kde([]), RangeError, /at least 1/);
  throws(t, () => kde([1, null]), RangeError, /x\[1\] must be finite/);
  throws(t, () => kde([3, 3]), RangeError, /all 3/);
  for (const bandwidth of [0, NaN, Infinity, 1e-305])
    throws(t, () => kde([1, 2], { bandwidth }), RangeError, /bandwidth/);
  throws(t, () => kde([1, 2], { bandwidth: null }), TypeError);
  throws(t, () => kde([1, 2], { bw_method: 0.3 }), TypeError, /units of x/);
  for (const weights of [[1], [1, -1], [0, 0]]) throws(t, () => kde([1, 2], { weights }), RangeError, /weights/);
  throws(t, () => kde([1, 2]).grid(1), RangeError, /at least 2/);
  throws(t, () => kde([1, 2]).grid(9, { range: [2, 1] }), RangeError, /range/);
});
