import array from '@numlet/ndarray-array';
import randu from '@numlet/random-base-randu';
import sample from '@numlet/random-sample';
import { accessor, fc, property, same, test, throws } from '@numlet/testing';
import { cycle, draws, testPrng, testSeeding } from '../../../base/families/random/random/test/suite.ts';
import { misfit } from '../../../base/families/random/variates/test/suite.ts';

const range = (n) => Array.from({ length: n }, (_, i) => i);
const next = (generator) => generator(range(100), { size: 1 })[0];

testSeeding('sample', sample.factory, next);
testPrng('sample', sample.factory, next);

/** What a seed must give, from the pinned stream of randu by the plainest method. */
function expected(n, { size, replace, probs, seed }) {
  const unit = randu.factory({ seed });
  const [items, weights] = [range(n), probs && [...probs]];
  return range(size).map((i) => {
    if (!weights) {
      if (replace) return Math.floor(unit() * n);
      const j = i + Math.floor(unit() * (n - i));
      [items[i], items[j]] = [items[j], items[i]];
      return items[i];
    }
    let left = unit() * weights.reduce((sum, w) => sum + w);
    const j = weights.findIndex((w) => (left -= w) < 0);
    if (!replace) weights[j] = 0;
    return j;
  });
}

test('sample: a seed gives the pinned sample', (t) => {
  const counts = fc
    .array(fc.nat(5), { minLength: 1, maxLength: 300, size: 'max' })
    .filter((list) => list.some(Boolean));
  const claim = (list, wanted, replace, weighted, seed) => {
    const total = list.reduce((sum, count) => sum + count);
    const probs = weighted ? list.map((count) => count / total) : undefined;
    const options = { size: Math.min(wanted, list.filter(Boolean).length), replace, probs, seed };
    return `${sample(range(list.length), options)}` === `${expected(list.length, options)}`;
  };
  property(t, fc.property(counts, fc.nat(20), fc.boolean(), fc.boolean(), fc.integer({ min: 1 }), claim), 300);
  const sparse = { size: 300, replace: false, seed: 1 };
  same(t, sample(range(10_000), sparse), expected(10_000, sparse));
});

test('sample: each ordered pair comes with its probability', (t) => {
  for (const probs of [undefined, [0.1, 0.2, 0.3, 0.4]]) {
    for (const replace of [true, false]) {
      const p = probs ?? [0.25, 0.25, 0.25, 0.25];
      const pairs = range(16).filter((k) => replace || k >> 2 !== k % 4);
      const chances = pairs.map((k) => (p[k >> 2] * p[k % 4]) / (replace ? 1 : 1 - p[k >> 2]));
      const tally = pairs.map(() => 0);
      for (const [i, j] of draws(sample.factory(range(4), { size: 2, replace, probs, seed: 1 }), 10_000))
        tally[pairs.indexOf(4 * i + j)]++;
      t.ok(misfit(tally, chances) < 4, `${probs}, ${replace}`);
    }
  }
});

test('sample: never draws an element of probability 0, and keeps tiny ones apart', (t) => {
  const ends = { probs: [0, 0.3, 0, 0.7, 0], size: 2 };
  for (const replace of [true, false])
    same(t, sample('abcde', { ...ends, replace, prng: cycle([1 - 2 ** -53, 0]) }), ['d', 'b']);
  const tiny = (u) => sample('abc', { probs: [1e-30, 1, 3e-30], replace: false, prng: cycle([0.5, u]) }).join('');
  same(t, [tiny(0.24), tiny(0.26)], ['bac', 'bca']);
});

test('sample: takes any collection, and leaves it alone', (t) => {
  const x = Object.freeze([5, 6, 7, 8]);
  const options = { replace: false, seed: 3 };
  for (const form of [Int8Array.from(x), accessor([...x]), array(x), { ...x, length: 4 }])
    same(t, sample(form, options), sample(x, options));
  same(
    t,
    sample('a😀').map((item) => 'a😀'.includes(item) && item.isWellFormed()),
    [true, true],
  );
  same(t, sample([]), []);
  same(t, sample([], { probs: undefined, replace: false }), []);
  same(t, sample(x, { probs: Float32Array.of(0.1, 0.2, 0.3, 0.4), size: 0 }), []);
});

test('sample: a factory holds defaults, and a pool that it can use up', (t) => {
  const pool = [1, 2, 3, 4, 5];
  const draw = sample.factory(pool, { size: 2, seed: 1 });
  same(t, [draw().length, draw({ size: 7 }).length, draw().length], [2, 7, 2]);
  const deal = sample.factory(pool, { size: 2, replace: false, mutate: true, seed: 1 });
  const dealt = [...deal(), ...deal()];
  same(t, dealt, [2, 1, 4, 5]);
  throws(t, deal, RangeError, /options\.size must be at most 1/);
  same(t, [...deal({ replace: true }), ...deal({ size: 1 }), deal()], [3, 3, 3, null]);
  same(t, pool, [1, 2, 3, 4, 5]);
});

test('sample: bad arguments throw, and the generator does not move', (t) => {
  const { state } = sample;
  for (const x of [5, null, new Set([1]), array([[1, 2]])]) throws(t, () => sample(x), TypeError, /^sample: x must be/);
  throws(t, () => sample.factory(5, {}), TypeError, /pool must be/);
  const bad = [
    2,
    null,
    { size: -1 },
    { size: 0.5 },
    { replace: 0 },
    { probs: 1 },
    { probs: [1, 2] },
    { probs: [2, -1] },
    { probs: [1, null] },
  ];
  for (const options of bad) throws(t, () => sample([1, 2], options), TypeError, /options/);
  for (const key of ['p', 'weights', 'n', 'replacement', 'mutate', 'random_state'])
    throws(t, () => sample([1, 2], { [key]: 1 }), TypeError, /there is no option/);
  for (const options of [{ size: 3, replace: false }, { probs: [1] }, { probs: [1, 0], replace: false }, { size: 1e9 }])
    throws(t, () => sample([1, 2], options), RangeError, /options/);
  throws(t, () => sample([], { size: 1 }), RangeError, /at most 0/);
  throws(t, () => sample.factory([1], { mutate: true, probs: [1] }), TypeError, /cannot go with mutate/);
  same(t, sample.state, state);
});
