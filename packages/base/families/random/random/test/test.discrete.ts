import discreteUniform from '@numlet/random-base-discrete-uniform';
import { fc, property, test, throws } from '@numlet/testing';
import { checkEven, cycle, draws } from './suite.ts';

const WORDS = { MIN: 0, MAX: 2 ** 32 - 1 };

test('discreteUniform: a word is kept or rejected as exact arithmetic says', (t) => {
  const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });
  property(
    t,
    fc.property(word, word, (w, b) => {
      const n = BigInt(b + 1);
      const kept = (BigInt(w) * n) % 2n ** 32n < n * (2n ** 32n / n);
      return (
        discreteUniform.factory(0, b, { prng: cycle([w, 0], WORDS) })() === (kept ? Number((BigInt(w) * n) >> 32n) : 0)
      );
    }),
    2000,
  );
});

test('discreteUniform: is unbiased where a remainder or a scaled float would not be', (t) => {
  for (const n of [3, 3 * 2 ** 30, 3 * 2 ** 31, 3 * 2 ** 51]) {
    const values = draws(discreteUniform.factory(0, n - 1, { seed: 1 }), 2e4);
    checkEven(
      t,
      values.map((x) => x % 3),
      3,
      `remainders of ${n}`,
    );
    checkEven(
      t,
      values.map((x) => Math.floor(x / (n / 3))),
      3,
      `thirds of ${n}`,
    );
  }
  const widest = draws(discreteUniform.factory(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, { seed: 1 }), 2e4);
  checkEven(
    t,
    widest.map((x) => (x & 3) + (x < 0 ? 4 : 0)),
    8,
    'all safe integers',
  );
  property(
    t,
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), (x, y) => {
      const [a, b] = x < y ? [x, y] : [y, x];
      return draws(discreteUniform.factory(a, b, { seed: 2 }), 9).every((v) => Number.isInteger(v) && v >= a && v <= b);
    }),
  );
});

test("discreteUniform: a user's generator of any range gives even results, or an error", (t) => {
  for (const [MIN, MAX] of [
    [1, 6],
    [0, 1],
    [1, 2 ** 31 - 2],
    [-5, 2 ** 40],
  ]) {
    const prng = Object.assign(discreteUniform.factory(MIN, MAX, { seed: 3 }), { MIN, MAX });
    checkEven(t, draws(discreteUniform.factory(0, 9, { prng }), 5000), 10, `from ${MIN} to ${MAX}`);
  }
  for (const prng of [() => 0.5, cycle([1], { MIN: 1, MAX: 1 }), cycle([0], { MIN: 0, MAX: 0.9 })]) {
    throws(t, () => discreteUniform.factory({ prng }), TypeError, /options\.prng must be a generator of integers/);
  }
  throws(t, discreteUniform.factory(0, 9, { prng: cycle([2], { MIN: 0, MAX: 2 }) }), RangeError, /stuck/);
  throws(t, discreteUniform.factory(0, 2 ** 32, { prng: cycle([WORDS.MAX], WORDS) }), RangeError, /stuck/);
  throws(t, discreteUniform.factory(0, 3 * 2 ** 30 - 1, { prng: cycle([1], WORDS) }), RangeError, /stuck/);
});
