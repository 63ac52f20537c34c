import array from '@numlet/ndarray-array';
import discreteUniform from '@numlet/random-base-discrete-uniform';
import bootstrap from '@numlet/stats-bootstrap';
import meanOf from '@numlet/stats-mean';
import median from '@numlet/stats-median';
import { close, same, test, testBackends, throws } from '@numlet/testing';
import { assertRate, experiments, near, normals } from '../../../base/families/stats/inference/test/suite.ts';

function mean(x) {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i];
  return sum / x.length;
}

const STATISTICS = {
  mean,
  ratio: (a, b) => mean(a) / mean(b),
  paired: (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0) / a.length,
};
const [skewed] = experiments.bootstrap.mean.samples;

test('bootstrap: agrees with SciPy, to within the error of the simulation', (t) => {
  for (const [name, { samples, paired, stderr, ci }] of Object.entries(experiments.bootstrap)) {
    for (const [method, limits] of Object.entries(ci)) {
      const result = bootstrap(samples, STATISTICS[name], { size: 40000, method, paired, seed: 1 });
      near(t, result.stderr, stderr, 0.015, name);
      // The three kinds of interval differ by several times this.
      for (const side of [0, 1]) close(t, result.ci[side], limits[side], 0.1 * stderr, `${name} by ${method}`);
    }
  }
});

test("bootstrap: draws the library's stream, and repeats by its seed", (t) => {
  const draw = discreteUniform.factory(0, skewed.length - 1, { seed: 7 });
  const expected = Array.from({ length: 50 }, () => mean(skewed.map(() => skewed[draw()])));
  const result = bootstrap([skewed], mean, { size: 50, seed: 7 });
  same(t, result.distribution, expected);
  t.equal(result.estimate, mean(skewed));
  close(t, result.bias, mean(expected) - mean(skewed), 1e-14);
  same(t, bootstrap(array(skewed), mean, { size: 50, seed: 7, method: 'bca' }).ci, result.ci);
  t.notEqual(bootstrap(skewed, mean).stderr, bootstrap(skewed, mean).stderr);
  t.match(result.print({ digits: 3 }), /^Bootstrap of 50 resamples\n.*95% BCa interval: \[\d\.\d+, \d\.\d+\]/s);
});

testBackends('bootstrap: draws that stream in a long sample too, where some words are rejected', (t) => {
  // For this length, one word in 66,000 is rejected.
  const x = Float64Array.from({ length: 65899 }, (_, i) => i);
  const draw = discreteUniform.factory(0, x.length - 1, { seed: 3 });
  const expected = Array.from({ length: 4 }, () => mean(x.map(() => draw())));
  same(t, bootstrap(x, mean, { size: 4, method: 'percentile', seed: 3 }).distribution, expected);
});

test('bootstrap: has memory for one resample, which the statistic may change', (t) => {
  const buffers = new Set();
  const sorting = (x) => buffers.add(x.buffer) && median(x.sort());
  const data = Float64Array.from(skewed);
  same(
    t,
    bootstrap([data], sorting, { size: 200, seed: 1 }).ci,
    bootstrap([skewed], median, { size: 200, seed: 1 }).ci,
  );
  t.equal(buffers.size, 1);
  same(t, data, skewed);
  const nested = (x) => bootstrap(x, mean, { size: 2, method: 'basic', seed: 2 }).estimate;
  same(t, bootstrap(skewed, nested, { size: 20, seed: 1 }).ci, bootstrap(skewed, mean, { size: 20, seed: 1 }).ci);
});

test('bootstrap: does not depend on the units', (t) => {
  const { ci, stderr } = bootstrap(skewed, meanOf, { size: 200, seed: 1 });
  for (const scale of [2 ** -600, 2 ** 600]) {
    const result = bootstrap(
      skewed.map((value) => value * scale),
      (x) => meanOf(array(x)),
      { size: 200, seed: 1 },
    );
    near(t, result.ci[1] / scale, ci[1]);
    near(t, result.stderr / scale, stderr);
  }
});

test('bootstrap: leaves a long sample out in groups, with the same interval', (t) => {
  const x = normals(6)(3000)
    .map(Math.exp)
    .sort((a, b) => a - b);
  let calls = 0;
  const grouped = bootstrap(x, (sample) => calls++ * 0 + mean(sample), { size: 500, seed: 1 });
  t.equal(calls, 1 + 500 + 1000);
  const { ci } = bootstrap(x, mean, { size: 3000, seed: 1 });
  for (const side of [0, 1]) close(t, grouped.ci[side], ci[side], 0.5 * grouped.stderr);
});

test('bootstrap: covers at its stated rate', (t) => {
  const draw = normals(7);
  for (const method of ['BCa', 'percentile', 'basic'])
    assertRate(
      t,
      0.9,
      300,
      (k) =>
        bootstrap(draw(80), mean, { size: 299, alpha: 0.1, method, seed: k + 1 }).ci.reduce((low, high) => low * high) <
        0,
      method,
    );
});

test('bootstrap: says why BCa is undefined', (t) => {
  const fails = (x, statistic, reason, alpha) =>
    throws(t, () => bootstrap(x, statistic, { size: 200, seed: 1, alpha }), RangeError, reason);
  fails([0.1, 0.1, 0.1], mean, /BCa interval is undefined, as the statistic is constant/);
  fails(skewed, (x) => new Set(x).size, /one side/);
  fails([1, 1, 2, 2, 2, 3, 3], median, /never changes/);
  fails([0, 0, 0, 0, 0, 0, 0, 0, 0, 1], mean, /too skewed/, 1e-30);
  same(t, bootstrap([4, 4], mean, { method: 'percentile' }).ci, [4, 4]);
});

test('bootstrap: refuses bad input', (t) => {
  for (const options of [{ size: 1 }, { size: 2.5 }, { alpha: 0 }])
    throws(t, () => bootstrap(skewed, mean, options), RangeError, /options/);
  for (const options of [{ n_resamples: 9 }, { method: 't' }, { paired: 1 }])
    throws(t, () => bootstrap(skewed, mean, options), TypeError, /option/);
  throws(
    t,
    () =>
      bootstrap(
        [
          [1, 2],
          [1, 2, 3],
        ],
        mean,
        { paired: true },
      ),
    RangeError,
    /the length of samples\[1\]/,
  );
  throws(t, () => bootstrap([[1, null]], mean), TypeError, /samples\[0\]\[1\]/);
  throws(t, () => bootstrap(skewed, 'mean'), TypeError, /statistic must be a function/);
  throws(t, () => bootstrap(skewed, (x) => x), TypeError, /the result of statistic/);
  throws(t, () => bootstrap([0, 1], (x) => 1 / mean(x), { seed: 1 }), RangeError, /each resample must be finite/);
});
