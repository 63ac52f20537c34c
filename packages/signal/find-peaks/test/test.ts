import array from '@numlet/ndarray-array';
import findPeaks from '@numlet/signal-find-peaks';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { allClose } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

/** By the definitions, with a plain search from each peak. */
function slow(x, distance) {
  const all = [];
  for (let first = 1; first < x.length; first++) {
    let last = first;
    while (x[last + 1] === x[first]) last++;
    if (x[first - 1] < x[first] && x[last + 1] < x[first]) all.push((first + last) >> 1);
  }
  const kept = [];
  for (const peak of all.toSorted((a, b) => x[b] - x[a]))
    if (kept.every((other) => Math.abs(other - peak) >= distance)) kept.push(peak);
  return kept
    .sort((a, b) => a - b)
    .map((peak) => {
      const bases = [-1, 1].map((step) => {
        let least = x[peak];
        for (let i = peak; x[i] <= x[peak]; i += step) least = Math.min(least, x[i]);
        return least;
      });
      const prominence = x[peak] - Math.max(...bases);
      const level = x[peak] - prominence / 2;
      const ends = [-1, 1].map((step) => {
        let i = peak;
        while (x[i] > level) i += step;
        return i - (step * (level - x[i])) / (x[i - step] - x[i]);
      });
      return [peak, prominence, ...ends];
    });
}

function isAsDefined(x, distance) {
  const { indices, prominences, left, right } = findPeaks(x, { distance });
  return (
    String(Array.from(indices, (peak, k) => [peak, prominences[k], left[k], right[k]])) === String(slow(x, distance))
  );
}

test('it agrees with SciPy', (t) => {
  for (const { x, options, peaks } of table.cases) {
    const found = findPeaks(x, options);
    for (const key in peaks) allClose(t, found[key], peaks[key], 1e-13, `${key}, with ${JSON.stringify(options)}`);
  }
});

test('it follows the definitions among plateaus, ties and gaps, and over long distances', (t) => {
  const sample = fc.oneof({ weight: 15, arbitrary: fc.nat(5) }, fc.constant(NaN));
  property(
    t,
    fc.property(fc.array(sample, { maxLength: 60, size: 'max' }), fc.integer({ min: 1, max: 12 }), isAsDefined),
    400,
  );
  const rand = random(1);
  let level = 0;
  const walk = Array.from({ length: 9000 }, () => (level += Math.round(4 * rand() - 2)));
  t.ok(isAsDefined(walk, 1) && isAsDefined(walk.with(4000, NaN), 50));
});

testBackends('long signals follow the definitions, with plateaus and gaps at any place in a word of 64', (t) => {
  const rand = random(2);
  const x = Array.from({ length: 2200 }, (_, i) => Math.sin(i / 30) + (i % 400 < 200 ? rand() : 0));
  for (let at = 1080; at < 1150; at += 7) {
    t.ok(isAsDefined(x.with(at, NaN), 1), `a gap at ${at}`);
    t.ok(isAsDefined(x.slice(0, at + 200).fill(3, at, at + (at % 90) + 2), 1), `a plateau at ${at}`);
  }
});

// A plain search from each peak would take 10^10 steps on each of these.
test('a staircase, and a comb on a mesa', (t) => {
  const n = 200_001;
  const stairs = findPeaks(
    Float64Array.from({ length: n }, (_, i) => i + 2 * (i % 2)),
    { distance: 3 },
  );
  t.ok(stairs.indices.length === 50_000 && stairs.prominences.every((value) => value === 1));
  const comb = findPeaks(Float64Array.from({ length: n }, (_, i) => (i % (n - 1) ? 99 + (i % 2) : 0)));
  t.ok(comb.indices.length === 100_000 && comb.widths.every((width) => width === n - 2));
});

test('infinities, and the containers of the results', (t) => {
  const { prominences, widths } = findPeaks([0, 4, -Infinity, 2, 0, Infinity, 0]);
  same(t, [...prominences, ...widths], [4, 2, Infinity, 0.5, 0.5, 0]);
  t.deepEqual(findPeaks(Float32Array.of(0, 1, 0)).heights, Float32Array.of(1));
  t.equal(findPeaks(array([0, 1, 0])).indices.get(0), 1);
  same(t, findPeaks([], { distance: 5 }).indices, []);
});

test('bad input is refused', (t) => {
  throws(t, () => findPeaks([[1, 2]]), RangeError, /one dimension/);
  for (const height of [NaN, [2, 1], [1, 2, 3]]) throws(t, () => findPeaks([1], { height }), RangeError, /height/);
  throws(t, () => findPeaks([1], { width: null }), TypeError, /width/);
  throws(t, () => findPeaks([1], { distance: 0.5 }), RangeError, /1 sample/);
  throws(t, () => findPeaks([1], { relativeHeight: 2 }), RangeError, /from 0 to 1/);
  throws(t, () => findPeaks([1], { rel_height: 1 }), TypeError, /use relativeHeight/);
});
