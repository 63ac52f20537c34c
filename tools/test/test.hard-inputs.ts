// Inputs on which this library or another once gave a wrong number.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { status } from '@numlet/base-native';
import { close, same, test, testBackends, throws } from '@numlet/testing';
import { dgemm, dger } from 'numlet/blas';
import { cholesky, eigh, lstsq, matmul } from 'numlet/linalg';
import { array, transpose } from 'numlet/ndarray';
import { array as arrays, base, sample } from 'numlet/random';
import * as stats from 'numlet/stats';

const { chi2gof, histogram, nanstdev, padjust, pcorrtest, quantile, stdev, wilcoxon } = stats;
const range = (n, f = (i) => i) => Array.from({ length: n }, (_, i) => f(i));
const near = (t, actual, expected, digits = 13) => close(t, actual, expected, 10 ** -digits * Math.abs(expected));

testBackends("the rank of lstsq does not depend on a column's units", (t) => {
  const b = range(50, (i) => 2 + 3 * i);
  for (const unit of [1, 1e-30, 1e30]) {
    const { x, rank, residual } = lstsq(
      range(50, (i) => [1, (1.7e12 + 6e4 * i) * unit, i % 2, 1 - (i % 2)]),
      b,
    );
    t.equal(rank, 3);
    t.ok(residual < 1e-10, `the residual is ${residual}`);
    // The intercept is 2 - 8.5e7, of which the shortest solution gives two thirds to the ones.
    const third = (2 - 8.5e7) / 3;
    for (const [j, value] of [2 * third, 5e-5 / unit, third, third].entries()) near(t, x.get(j), value, 7);
  }
  const twins = lstsq(
    range(9, (i) => [1e20 * i, 1e20 * i, 1]),
    range(9, (i) => 4 * i + 3),
  );
  t.equal(twins.rank, 2);
  for (const [j, value] of [2e-20, 2e-20, 3].entries()) near(t, twins.x.get(j), value);
  const wide = lstsq(
    [
      [1e20, 1e20, 0],
      [0, 0, 1],
    ],
    [
      [4, 2],
      [3, 1],
    ],
  );
  for (const [k, value] of [2e-20, 1e-20, 2e-20, 1e-20, 3, 1].entries()) near(t, wide.x.iget(k), value);
});

testBackends('a large element does not hide that a matrix is unsymmetric', (t) => {
  for (const n of [3, 40]) {
    const A = range(n, (i) => range(n, (j) => (i === j ? (i ? 1 : 1e10) : i === 1 && j === 2 ? 5 : 0)));
    for (const f of [eigh, cholesky]) throws(t, () => f(A), RangeError, /must be symmetric, but A\[2\]\[1\] is 0/);
  }
  // Rounding in a row that should be 0 is no such thing.
  near(
    t,
    eigh([
      [1, 1e-17],
      [-1e-17, 0],
    ]).values.get(1),
    1,
  );
});

test('cholesky takes a semidefinite matrix only with a factor that gives it back', (t) => {
  const A = [
    [2, 3, 10],
    [3, 5, 11],
    [10, 11, 82],
  ];
  const L = cholesky(A);
  for (const [k, value] of A.flat().entries()) near(t, matmul(L, transpose(L)).iget(k), value);
});

test('chi2gof scales the expected counts to the total, and leaves out cells that cannot occur', (t) => {
  t.equal(chi2gof([300000, 300000], [298000, 298000]).pValue, 1);
  for (const result of [chi2gof([30, 20, 0], [0.5, 0.5, 0]), chi2gof([30, 20, 0], 'bernoulli', 0.5)]) {
    t.equal(result.df, 1);
    // erfc(1)
    near(t, result.pValue, 0.15729920705028513);
  }
  t.equal(chi2gof([30, 20, 1], [0.5, 0.5, 0]).pValue, 0);
});

test('wilcoxon is exact by default in a small sample with ties', (t) => {
  t.equal(wilcoxon([1, 1, 1, 1, 1]).pValue, 2 / 32);
  t.equal(wilcoxon([1, 1, 0, 1]).pValue, 2 / 8);
});

testBackends('a histogram puts a decimal in the bin that starts at it', (t) => {
  for (const repeats of [1, 500]) {
    for (const f of [(i) => i / 20, (i) => i * 0.05]) {
      const { counts } = histogram(
        range(20 * repeats, (i) => f(i % 20)),
        { bins: 20, range: [0, 1] },
      );
      same(
        t,
        counts,
        range(20, () => repeats),
      );
    }
    const singles = Float32Array.from(range(10 * repeats, (i) => (i % 10) / 10));
    same(
      t,
      histogram(singles, { bins: 10, range: [0, 1] }).counts,
      range(10, () => repeats),
    );
  }
  same(t, histogram([], { bins: 6, range: [0.1, 0.7] }).edges, [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
  same(t, histogram(Float32Array.of(0.1, 0.2, 0.3), { bins: 2, range: [0.1, 0.3] }).counts, [1, 2]);
  same(t, histogram(Float32Array.of(2 ** 24), { bins: [0, 2 ** 24 + 0.5, 1e9] }).counts, [1, 0]);
});

testBackends('a quantile at a whole percent of 0 to 100 is that percent, by every method', (t) => {
  const x = Float64Array.from(range(101));
  for (const method of ['lower', 'higher', 'nearest', 'midpoint']) {
    same(
      t,
      quantile(
        x,
        range(101, (k) => k / 100),
        { method },
      ),
      x,
      method,
    );
    t.equal(stats.movingQuantile(x, 101, 0.58, { method })[100], 58);
  }
  const sketch = stats.incrsketch({ relativeError: 0.001 });
  for (const value of x) sketch(value);
  close(t, sketch.quantile(0.58), 58, 0.06);
});

testBackends('a standard deviation does not underflow, nor a normal quantile overflow', (t) => {
  near(t, stdev([2e-200, 4e-200, 6e-200]), 2e-200);
  near(t, nanstdev([NaN, 0, 2e-200, 4e-200]), 2e-200);
  for (const f of [stdev, nanstdev]) {
    const rows = f(
      array([
        [2e-160, 4e-160, 6e-160],
        [1e300, 1e300, 1e300],
        [0, 0, 0],
        [-1e300, 0, 1e300],
      ]),
      { dim: 1 },
    );
    for (const [i, value] of [2e-160, 0, 0, 1e300].entries()) near(t, rows.get(i), value);
    near(t, f(Float64Array.from(range(5000, (i) => (i % 2 ? 3e-200 : 1e-200))), { correction: 0 }), 1e-200);
  }
  near(t, stats.dists.normal.quantile(0.99, -1.5e308, 1e308), (2.3263478740408408 - 1.5) * 1e308);
  t.equal(stats.dists.normal.quantile(1, 0, 5e-324), Infinity);
});

test('no trials, or a rate of 0, give a count of 0', (t) => {
  same(
    t,
    [base.binomial(0, 0.3), base.poisson(0), base.binomial.factory(0, 0.3)(), base.poisson.factory(0)()],
    [0, 0, 0, 0],
  );
  same(t, [...arrays.binomial(1, 0, 0.3, { dtype: 'uint8' }), ...arrays.poisson(1, 0, { dtype: 'int32' })], [0, 0]);
});

test('padjust leaves NaN out of the comparisons, and pcorrtest takes three pairs', (t) => {
  same(t, padjust([0.125, NaN, 0.25, null], 'bonferroni'), [0.25, NaN, 0.5, NaN]);
  same(t, padjust([0.125, NaN, 0.5], 'holm'), [0.25, NaN, 0.5]);
  same(t, padjust([0.125, NaN, 0.5], 'bh', 4), [0.5, NaN, 1]);
  for (const method of ['by', 'hommel']) same(t, padjust([NaN], method), [NaN]);
  // r is 1/2, and with one degree of freedom t has Cauchy's distribution.
  const { pValue, ci } = pcorrtest([1, 2, 3], [1, 3, 2]);
  near(t, pValue, 2 / 3);
  same(t, ci, [-1, 1]);
  throws(t, () => pcorrtest([1, 2, 3], [1, 3, 2], { rho: 0.1 }), RangeError, /at least 4/);
});

test('sample takes probabilities that were normalised in float32, and mutate in one call', (t) => {
  const weights = new Float32Array(20000).fill(0.1);
  const total = weights.reduce((sum, weight) => Math.fround(sum + weight));
  const probs = weights.map((weight) => weight / total);
  t.ok(Math.abs(stats.sum(probs) - 1) > 1e-5);
  t.equal(sample(range(20000), { probs, size: 3 }).length, 3);
  throws(t, () => sample([1, 2], { probs: Float32Array.of(0.5, 0.499) }), TypeError, /sum of options.probs/);
  const deal = sample.factory([1, 2, 3], { replace: false, seed: 1 });
  t.equal(deal().length, 3);
  same(t, [...deal({ size: 2, mutate: true }), ...deal({ mutate: true })].sort(), [1, 2, 3]);
  t.equal(deal({ mutate: true }), null);
});

testBackends('a product refuses an output whose elements coincide', (t) => {
  const ones = new Float64Array(12).fill(1);
  const into = (M, N, stride1, stride2) =>
    dgemm.ndarray(
      'no-transpose',
      'no-transpose',
      M,
      N,
      1,
      1,
      ones,
      1,
      1,
      0,
      ones,
      1,
      1,
      0,
      0,
      new Float64Array(12),
      stride1,
      stride2,
      0,
    );
  for (const strides of [
    [0, 1],
    [2, 0],
    [0, 0],
    [1, 1],
    [2, 4],
  ])
    throws(t, () => into(3, 2, ...strides), RangeError, /C must be distinct/);
  same(
    t,
    [into(3, 2, 2, 3), into(1, 2, 0, 1), into(1, 1, 0, 0)].map((C) => stats.sum(C)),
    [6, 2, 1],
  );
  throws(
    t,
    () => dger.ndarray(2, 2, 1, ones, 1, 0, ones, 1, 0, new Float64Array(4), 0, 1, 0),
    RangeError,
    /A must be distinct/,
  );
});

if (existsSync('/sys/kernel/mm/transparent_hugepage') && status().backend !== 'js') {
  test("huge pages are asked for under a new result, and not under a user's array", (t) => {
    // Linux shows the advice as the flag hg. A process of its own has had no other.
    const code = `const add = require('@numlet/math-ops-add');
      const advised = () => /^VmFlags:.* hg/m.test(require('node:fs').readFileSync('/proc/self/smaps', 'utf8'));
      const x = new Float64Array(2e6);
      add.assign(x, 1, new Float64Array(2e6));
      const before = advised();
      const result = add(x, 1);
      console.log(before, advised(), Object.getOwnPropertyNames(result.buffer).length);`;
    t.equal(
      execFileSync(process.execPath, ['-e', code], { cwd: import.meta.dirname, encoding: 'utf8' }),
      'false true 0\n',
    );
  });
}
