import array from '@numlet/ndarray-array';
import cdf from '@numlet/stats-base-dists-normal-cdf';
import Normal from '@numlet/stats-base-dists-normal-ctor';
import pdf from '@numlet/stats-base-dists-normal-pdf';
import quantile from '@numlet/stats-base-dists-normal-quantile';
import { same, testBackends } from '@numlet/testing';
import { near, tuples } from '../../../../engine/elementwise/test/suite.ts';
import VALUES from '../../elementary/test/fixtures/special.json' with { type: 'json' };

/** Several tiles of WebAssembly, and a part of one. */
const LENGTH = 4501;

const repeated = (list, length = LENGTH) => Float64Array.from({ length }, (_, i) => list[i % list.length]);

/** Each function, its table, and the signs that turn the table's argument and result into its own. */
const CASES = [
  ['pdf', pdf, 'normal.pdf', 1, 1],
  ['cdf', cdf, 'normal.cdf', 1, 1],
  ['cdf.upper', cdf.upper, 'normal.cdf', -1, 1],
  ['quantile', quantile, 'normal.quantile', 1, 1],
  ['quantile.upper', quantile.upper, 'normal.quantile', 1, -1],
];

for (const [name, f, table, before, after] of CASES) {
  testBackends(`normal.${name} of a long array is within 2e-15 of mpmath`, (t) => {
    const rows = VALUES[table].filter(([, mu, sigma]) => mu === 0 && sigma === 1);
    const x = repeated(rows.map((row) => before * row[0]));
    const expected = repeated(rows.map((row) => after * row[3]));
    const results = f(x, 0, 1);
    const wrong = expected.findIndex((y, i) => !(Math.abs(results[i] - y) <= 2e-15 * Math.abs(y) + Number.MIN_VALUE));
    t.equal(wrong, -1, `${results[wrong]} for ${expected[wrong]} at ${x[wrong]}`);
    // These are converted into the result, and computed in place.
    same(t, f([...x], 0, 1), results);
    same(t, f(array(x), 0, 1), results);
  });

  testBackends(`normal.${name} of an array has the limits of the scalar function`, (t) => {
    const x = repeated([NaN, -Infinity, -2, 0, 0.5, 0.75, 1, 3, Infinity], 300);
    for (const parameters of tuples([NaN, -1, 0, 3, Infinity], 2)) {
      const wrong = f(x, ...parameters).findIndex((y, i) => !near(y, f(x[i], ...parameters), 8, false));
      t.equal(wrong, -1, `at ${x[wrong]}, ${parameters}`);
    }
  });
}

testBackends('factories and objects reach the same kernels, and logarithms the scalar function', (t) => {
  const x = Float64Array.from({ length: 300 }, (_, i) => i / 300);
  same(t, cdf.factory(1, 2).upper(x), cdf.upper(x, 1, 2));
  same(t, new Normal(1, 2).quantile(x), quantile(x, 1, 2));
  for (const f of [pdf.log, cdf.log])
    same(
      t,
      f(x, 1, 2),
      x.map((value) => f(value, 1, 2)),
    );
});
