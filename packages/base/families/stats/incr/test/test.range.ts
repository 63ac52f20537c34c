// Standard deviations and correlations of values whose squares leave the range of float64.
import incrmpcorr from '@numlet/stats-incr-mpcorr';
import incrmstdev from '@numlet/stats-incr-mstdev';
import incrpcorr from '@numlet/stats-incr-pcorr';
import incrstdev from '@numlet/stats-incr-stdev';
import movingPcorr from '@numlet/stats-moving-pcorr';
import movingStdev from '@numlet/stats-moving-stdev';
import { random, test, testBackends } from '@numlet/testing';

const SIZES = [1e200, 1e-200, 1e308, 1e-305, 1e150, 1e-150, 1];

/** Two passes over values that have first been brought near 1, by a power of two. */
function deviations(values) {
  const unit = 2 ** Math.floor(Math.log2(Math.max(...values.map(Math.abs))));
  const mean = values.reduce((sum, value) => sum + value / unit, 0) / values.length;
  return { unit, list: values.map((value) => value / unit - mean) };
}
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function stdevOf(x) {
  const { unit, list } = deviations(x);
  return Math.sqrt(dot(list, list) / (x.length - 1)) * unit;
}

function pcorrOf(x, y) {
  const [a, b] = [deviations(x).list, deviations(y).list];
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

/** Each size in turn for a while, so that windows hold one size or two. */
function stream(seed, sizes) {
  const next = random(seed);
  return sizes.flatMap((size) => Array.from({ length: 13 }, () => size * (next() - 0.4)));
}

const CASES = [
  ...SIZES.flatMap((a) => [a, 1e-200].map((b) => [stream(1, [a]), stream(2, [b])])),
  [stream(3, SIZES), stream(4, SIZES.toReversed())],
  [stream(5, [1e-200, 1, 1e200]), stream(6, [1e-200, 1e-200, 1])],
];

function check(t, x, y, window, stdevs, pcorrs) {
  for (let i = Number.isFinite(window) ? window - 1 : 1; i < x.length; i++) {
    const [xs, ys] = [x, y].map((list) => list.slice(Math.max(0, i + 1 - window), i + 1));
    t.ok(Math.abs(stdevs[i] / stdevOf(xs) - 1) < 1e-11, `stdev ${stdevs[i]} at ${i} of ${x[i]}`);
    t.ok(Math.abs(pcorrs[i] - pcorrOf(xs, ys)) < 1e-11, `pcorr ${pcorrs[i]} at ${i} of ${x[i]} and ${y[i]}`);
  }
}

/** The results of an accumulator that is stored and restored on the way. */
function resumed(factory, args, x, y, every) {
  let accumulator = factory(...args);
  return x.map((value, i) => {
    if (i % every === 0) accumulator = factory.fromJSON(JSON.parse(JSON.stringify(accumulator)));
    return accumulator(value, y[i]);
  });
}

testBackends('moving arrays are right at any size', (t) => {
  for (const [x, y] of CASES) check(t, x, y, 5, movingStdev(x, 5), movingPcorr(x, y, 5));
});

test('accumulators are right at any size, and resume bit for bit', (t) => {
  for (const [x, y] of CASES) {
    for (const [factories, args] of [
      [[incrmstdev, incrmpcorr], [5]],
      [[incrstdev, incrpcorr], []],
    ]) {
      const [straight, stored] = [Infinity, 3].map((every) =>
        factories.map((factory) => resumed(factory, args, x, y, every)),
      );
      check(t, x, y, args[0] ?? Infinity, ...straight);
      t.deepEqual(stored, straight);
    }
  }
});

test('accumulators of any sizes merge', (t) => {
  for (const [x, y] of CASES) {
    for (const step of [1, 5, 13]) {
      const [stdev, pcorr] = [incrstdev, incrpcorr].map((factory) => {
        const whole = factory();
        for (let start = 0; start < x.length; start += step) {
          const part = factory();
          for (let i = start; i < Math.min(start + step, x.length); i++) part(x[i], y[i]);
          whole.merge(part);
        }
        return whole();
      });
      t.ok(Math.abs(stdev / stdevOf(x) - 1) < 1e-11 && Math.abs(pcorr - pcorrOf(x, y)) < 1e-11, `${x[0]} by ${step}`);
    }
  }
});

test('a state of version 2 opens', (t) => {
  const state = {
    kind: 'incrstdev',
    version: 2,
    args: [],
    count: 2,
    values: [24099198651028840000, 0, 2.9038568781087515e38, 0, 24099198651028840000, -600],
    checksum: 1695981240,
  };
  t.ok(Math.abs(incrstdev.fromJSON(state)(3e200) / 1e200 - 1) < 1e-15);
});
