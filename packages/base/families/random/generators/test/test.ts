import discreteUniform from '@numlet/random-base-discrete-uniform';
import gamma from '@numlet/random-base-gamma';
import minstd from '@numlet/random-base-minstd';
import minstdShuffle from '@numlet/random-base-minstd-shuffle';
import mt19937 from '@numlet/random-base-mt19937';
import { fc, property, same, test, throws } from '@numlet/testing';
import { checkEven, draws } from '../../random/test/suite.ts';

test('the 10000th draws are those that the C++ standard demands', (t) => {
  t.equal(draws(mt19937.factory({ seed: 5489 }), 10_000).at(-1), 4123659995);
  t.equal(draws(minstd.factory({ seed: 1 }), 10_000).at(-1), 1043618065);
});

test('minstd: a step is exact for any word', (t) => {
  const isExact = (seed) => minstd.factory({ seed })() === Number((BigInt(seed) * 16807n) % (2n ** 31n - 1n));
  property(t, fc.property(fc.integer({ min: 1, max: 2 ** 31 - 2 }), isExact), 300);
  // The next words are 1 and 2^31 - 2.
  t.ok([1407677000, 739806647].every(isExact));
});

test('minstd: the first word of a list must be one that it can start from', (t) => {
  throws(t, () => minstd.factory({ seed: [0, 1] }), TypeError, /seed\[0\] must be a positive integer/);
  throws(t, () => minstdShuffle.factory({ seed: [2 ** 31 - 1, 1] }), RangeError, /seed\[0\] must be at most/);
});

test('the states have their stored layouts', (t) => {
  const [twister, plain, shuffled] = [mt19937, minstd, minstdShuffle].map((f) => [...f.factory({ seed: 5 }).state]);
  same(t, twister.toSpliced(4, 623), [1, 3, 624, 5, 1, 624, 1, 5]);
  same(t, plain, [1, 2, 1, 5, 1, 5]);
  const table = draws(minstd.factory({ seed: 5 }), 40)
    .slice(8)
    .reverse();
  same(t, shuffled, [1, 3, 32, ...table, 2, table[0], table[0], 1, 5]);
});

test('each serves as the prng of a sampler', (t) => {
  for (const f of [mt19937, minstd, minstdShuffle]) {
    const prng = f.factory({ seed: 1 });
    checkEven(t, draws(discreteUniform.factory(0, 9, { prng }), 5000), 10, f.NAME);
    // The cdf of the gamma distribution of shape 1.
    const tenths = draws(gamma.factory(1, 1, { prng: prng.normalized }), 5000).map((x) =>
      Math.floor(-10 * Math.expm1(-x)),
    );
    checkEven(t, tenths, 10, `${f.NAME}.normalized`);
    throws(t, gamma.factory(1, 1, { prng }), RangeError, /the result of options\.prng must be at least 0 and below 1/);
  }
});
