import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import mean from '@numlet/stats-mean';
import nanquantile from '@numlet/stats-nanquantile';
import nanvariance from '@numlet/stats-nanvariance';
import quantile from '@numlet/stats-quantile';
import stdev from '@numlet/stats-stdev';
import variance from '@numlet/stats-variance';
import { close, exactMean, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { lanePositions, pick, randomDims, randomShape, randomView, valuesOf } from '@numlet/testing/ndarray';

const repeated = (x, weights) => x.flatMap((value, i) => Array(weights[i]).fill(value));
const lowerQuantile = (x, p) => x.toSorted((a, b) => a - b)[Math.max(Math.ceil(p * x.length) - 1, 0)] ?? NaN;

testBackends('whole weights act as repeats, along any dimensions of any layout', (t) => {
  const rand = random(5);
  for (let round = 0; round < 40; round++) {
    const shape = randomShape(rand, 1);
    const dims = randomDims(rand, shape.length).map((d) => (d + shape.length) % shape.length);
    const x = randomView(rand, pick(rand, ['float64', 'int16', 'generic']), shape);
    const isShared = round % 2 > 0 && dims.length > 0;
    const given = zeros(isShared ? shape.filter((_, d) => dims.includes(d)) : shape);
    given.data.set(given.data.map(() => Math.floor(4 * rand())));
    const values = valuesOf(x);
    const lanes = lanePositions(shape, dims).lanes.map((lane) =>
      repeated(
        lane.map((at) => values[at]),
        isShared ? given.data : lane.map((at) => given.data[at]),
      ),
    );
    const options = { dims, weights: given };
    same(
      t,
      valuesOf(mean(x, options)),
      lanes.map((lane) => (lane.length > 0 ? exactMean(lane) : NaN)),
    );
    for (const routine of [variance, stdev]) {
      for (const [k, found] of valuesOf(routine(x, options)).entries())
        close(t, found, routine(lanes[k]), 1e-15 * found);
    }
    const p = [0, 0.25, 1];
    same(
      t,
      valuesOf(quantile(x, p, options)),
      p.flatMap((at) => lanes.map((lane) => lowerQuantile(lane, at))),
    );
  }
});

testBackends('the quartiles of 1 to 20, each of weight 0.1, are 5, 10 and 15', (t) => {
  const x = Array.from({ length: 20 }, (_, i) => i + 1);
  for (const weight of [0.1, 1, 1 / 3, 1e-12, 7e11])
    same(t, quantile(x, [0.25, 0.5, 0.75], { weights: x.map(() => weight) }), [5, 10, 15]);
  same(t, quantile([1, 2, 3], [0, 1], { weights: [1e-30, 1, 1e-30] }), [1, 3]);
});

test('a mean is right however its terms cancel', (t) => {
  const pairs = fc.array(fc.tuple(fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.integer({ min: 1, max: 9 })));
  const claim = fc.property(pairs, (list) => {
    const x = [1, ...list.flatMap(([value]) => [value, -value])];
    const weights = [1, ...list.flatMap(([, weight]) => [weight, weight])];
    return Math.abs(mean(x, { weights }) / exactMean(repeated(x, weights)) - 1) < 3e-16;
  });
  property(t, claim);
  t.equal(mean([0.1, -0.30000000000000004], { weights: [3, 1] }), exactMean([0.1, 0.1, 0.1, -0.30000000000000004]));
});

testBackends('a value of weight 0 is absent, and the range of floats is no limit', (t) => {
  const weights = [1, 0, 1];
  for (const absent of [NaN, Infinity]) {
    const x = [1, absent, 3];
    same(t, [mean(x, { weights }), variance(x, { weights }), quantile(x, 1, { weights })], [2, 2, 3]);
  }
  same(
    t,
    [mean([NaN, 1, 3], { weights }), stdev([NaN, 1, 3], { weights }), quantile([NaN, 1, 3], 0, { weights })],
    [NaN, NaN, NaN],
  );
  t.equal(mean([1.5e308, 0, 1.5e308], { weights }), 1.5e308);
  for (const size of [2 ** 1020, 2 ** -1020]) t.equal(stdev([size, 0, -size], { weights, correction: 0 }), size);
  t.equal(variance([1e16, 0, 1e16 + 2], { weights }), 2);
  t.equal(variance([0.1, 0.1, 0.1], { weights: [0.3, 0.7, 1.1] }), 0);
});

test('float32 stays float32, and .assign takes weights', (t) => {
  const x = array(
    [
      [1, 2],
      [5, 6],
    ],
    { dtype: 'float32' },
  );
  const options = { dim: 0, weights: [3, 1] };
  t.deepEqual(mean(x, options).data, Float32Array.of(2, 3));
  t.deepEqual(quantile.assign(x, 0.8, [0, 0], options), [5, 6]);
});

test('slips are refused', (t) => {
  for (const routine of [mean, variance, (x, options) => quantile(x, 0.5, options)]) {
    throws(t, () => routine([1, 2], { weights: [1] }), RangeError, /shape of weights must be \[2\]/);
    for (const weight of [-1, NaN, null, Infinity])
      throws(t, () => routine([1], { weights: [weight] }), RangeError, /each of weights/);
    throws(t, () => routine([1], { weights: ['1'] }), TypeError, /weights\[0\]/);
    throws(t, () => routine([1], { weights: null }), TypeError, /weights/);
    throws(t, () => routine([1], { weight: [1] }), TypeError, /no option weight/);
  }
  throws(t, () => mean(zeros([1], { dtype: 'complex128' }), { weights: [1] }), TypeError, /dtype of x/);
  throws(t, () => quantile([1], 0.5, { weights: [1], method: 'linear' }), TypeError, /no method/);
  throws(t, () => nanvariance([1], { weights: [1] }), TypeError, /no option weights/);
  throws(t, () => nanquantile([1], 0.5, { weights: [1] }), TypeError, /no option weights/);
});
