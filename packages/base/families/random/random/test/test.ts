// The published outputs are from the tests of the Rust crate rand_xoshiro, which took them from the authors' C code.
import discreteUniform from '@numlet/random-base-discrete-uniform';
import randu from '@numlet/random-base-randu';
import { same, test } from '@numlet/testing';
import stored from './fixtures/state-v1.json' with { type: 'json' };
import { draws } from './suite.ts';

test('the generator gives the published output of xoshiro128** 1.1', (t) => {
  const { PRNG } = discreteUniform.factory({ state: Uint32Array.of(1, 1, 2, 3, 4, 0) });
  same(
    t,
    draws(PRNG, 10),
    [11520, 0, 5927040, 70819200, 2031721883, 1637235492, 1287239034, 3734860849, 3729100597, 4258142804],
  );
});

test('a number in [0, 1) is made of the next two words', (t) => {
  const [word, unit] = [discreteUniform, randu].map((f) => f.factory({ seed: 1 }).PRNG);
  const joined = () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
  same(t, draws(unit, 1000), draws(joined, 1000));
});

test('a seed becomes the published output of SplitMix64', (t) => {
  const words = (bits: bigint): number[] => [Number(bits % 2n ** 32n), Number(bits / 2n ** 32n)];
  const seed = words(1477776061723855037n);
  same(t, randu.factory({ seed }).state, [1, ...words(1985237415132408290n), ...words(2979275885539914483n), ...seed]);
});

test('every word of a seed counts, and its place', (t) => {
  const seeds = [1, [0], [0, 1], [1, 1], [0, 0, 1], [0, 0, 0], [1, 0, 0, 0, 0], [0, 0, 0, 0, 1]];
  t.equal(new Set(seeds.map((seed) => randu.factory({ seed })())).size, seeds.length);
});

test('a stored state of version 1 opens', (t) => {
  t.equal(randu.factory({ state: Uint32Array.from(stored.saved.state.data) })(), stored.next);
});
