import incrsketch from '@numlet/stats-incr-sketch';
import { fc, property, random, same, test, throws } from '@numlet/testing';
import { streams, testCheckpoints, viaJSON } from '../../../../base/families/stats/incr-moments/test/checkpoints.ts';
import stored from './fixtures/version-1.json' with { type: 'json' };

function sketchOf(values, options) {
  const acc = incrsketch(options);
  for (const x of values) acc(x);
  return acc;
}

/** The first p whose estimate is further from the sorted values than the sketch says, or below an earlier one. */
function firstFault(acc, values, steps = 40) {
  const sorted = Float64Array.from(values).sort();
  let before = -Infinity;
  for (let step = 0; step <= steps; step++) {
    const p = step / steps;
    const [actual, expected] = [acc.quantile(p), sorted[Math.floor(p * (values.length - 1))]];
    const isExact = p === 0 || p === 1 || expected === 0 || !Number.isFinite(expected);
    const bound = isExact ? 0 : acc.relativeError * Math.max(Math.abs(expected), 2 ** -1021);
    if (!(actual === expected || Math.abs(actual - expected) <= bound) || actual < before)
      return { p, actual, expected };
    before = actual;
  }
}

/** Two values in each of `count` binades, of alternating sign. */
const spanning = (count) =>
  Array.from(
    { length: 2 * count },
    (_, i) => (i & 2 ? -1 : 1) * 2 ** ((i >> 2) - (count >> 2)) * (1 + ((i * 0.618) % 1)),
  );

testCheckpoints('incrsketch', incrsketch, {
  make: incrsketch,
  stored,
  read: (acc) => acc.quantile(0.4),
  forgeries: ({ values }) => [
    { args: [0] },
    { count: 6 },
    ...[
      [0, 5],
      [0, 'NaN'],
      [3, -1],
      [3, 0.5],
      [3, 2 ** 40],
      [4, -5],
      [4, 'Infinity'],
    ].map(([i, x]) => ({ values: values.with(i, x) })),
  ],
});

test('each quantile is within the relative error of a plain sort', (t) => {
  const rand = random(1);
  const shapes = {
    latencies: () => Math.exp(12 * rand() * rand()),
    'either sign': () => Math.tan(Math.PI * (rand() - 0.5)),
    negative: () => -1 - rand(),
    counts: () => Math.floor(8 * rand()) - 2,
    'powers of two': () => 2 ** Math.floor(40 * rand() - 20),
    sentinels: (i) => (i % 500 ? rand() : [Number.MAX_VALUE, -Infinity, 1e-300][i % 3]),
  };
  for (const relativeError of [undefined, 1e-4, 2 ** -5, 0.3, 0.9]) {
    for (const [name, shape] of Object.entries(shapes)) {
      const values = Array.from({ length: 2000 }, (_, i) => shape(i));
      const acc = sketchOf(values, { relativeError });
      t.deepEqual([acc.count, acc.relativeError], [2000, relativeError ?? 0.01]);
      t.equal(firstFault(acc, values, relativeError === 1e-4 ? 7 : 40), undefined, `${name}, ${relativeError}`);
    }
  }
  const anyValues = fc.array(fc.double({ noNaN: true }), { minLength: 1, maxLength: 30, size: 'max' });
  property(
    t,
    fc.property(anyValues, (values) => !firstFault(sketchOf(values), values, 13)),
  );
});

test('any split and any order of merging give the state of a single pass', (t) => {
  const claim = (a, b, c) => {
    const single = JSON.stringify(sketchOf([...a, ...b, ...c]));
    const forwards = sketchOf(a)
      .merge(sketchOf(b))
      .merge(viaJSON(sketchOf(c)));
    const backwards = incrsketch().merge(sketchOf(c.toReversed()).merge(sketchOf(b).merge(sketchOf(a))));
    return JSON.stringify(forwards) === single && JSON.stringify(backwards) === single;
  };
  property(t, fc.property(streams, streams, streams, claim), 60);
  const acc = sketchOf([1, 2, 3]);
  t.deepEqual(acc.merge(acc).toJSON(), sketchOf([1, 2, 3, 1, 2, 3]).toJSON());
});

test('at its limit of memory a sketch widens its buckets, says so, and still merges in any order', (t) => {
  for (const [binades, expected] of [
    [256, 0.01],
    [257, 2 ** -6],
    [513, 2 ** -5],
    [4080, 2 ** -3],
  ]) {
    const values = spanning(binades);
    const acc = sketchOf(values);
    t.equal(acc.relativeError, expected, `${binades} binades`);
    t.equal(firstFault(acc, values), undefined);
    const [few, most] = [values.slice(0, 99), values.slice(99)];
    t.deepEqual(sketchOf(few).merge(sketchOf(most)).toJSON(), acc.toJSON());
    t.deepEqual(sketchOf(most).merge(sketchOf(few)).toJSON(), acc.toJSON());
  }
  const coarse = sketchOf(spanning(2000), { relativeError: 0.25 });
  t.deepEqual([coarse.relativeError, firstFault(coarse, spanning(2000))], [0.5, undefined]);
});

test('an empty sketch gives null, equal values give that value, and a missing one NaN', (t) => {
  const quantiles = (values) => [0, 0.5, 1].map(sketchOf(values).quantile);
  same(t, quantiles([]), [null, null, null]);
  same(t, quantiles([0.1, 0.1, 0.1]), [0.1, 0.1, 0.1]);
  same(t, quantiles([0, -0, 0]), [-0, 0, 0]);
  for (const odd of [NaN, null, undefined]) same(t, quantiles([1, odd, 2, 3]), [NaN, NaN, NaN]);
});

test('incrsketch refuses bad input, and is left as it was', (t) => {
  for (const options of [0.01, null, { relativeError: '0.1' }]) throws(t, () => incrsketch(options), TypeError);
  throws(t, () => incrsketch({ relativeAccuracy: 0.1 }), TypeError, /use relativeError/);
  for (const relativeError of [0, 9e-5, 1, NaN])
    throws(t, () => incrsketch({ relativeError }), RangeError, /relativeError/);
  const acc = sketchOf([1, 2]);
  throws(t, () => acc(), TypeError, /quantile/);
  for (const p of [undefined, '0.5', [0.5]]) throws(t, () => acc.quantile(p), TypeError, /p must be a number/);
  for (const p of [-0.1, 99, NaN]) throws(t, () => acc.quantile(p), RangeError, /p must be from 0 to 1/);
  throws(t, () => acc.merge(null), TypeError, /state must be an object/);
  throws(t, () => acc.merge(sketchOf([3], { relativeError: 0.1 })), RangeError, /must be 0.01, but is 0.1/);
  t.deepEqual(acc.toJSON(), sketchOf([1, 2]).toJSON());
});
