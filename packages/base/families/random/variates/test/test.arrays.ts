import bernoulli from '@numlet/random-array-bernoulli';
import binomial from '@numlet/random-array-binomial';
import geometric from '@numlet/random-array-geometric';
import hypergeometric from '@numlet/random-array-hypergeometric';
import negativeBinomial from '@numlet/random-array-negative-binomial';
import poisson from '@numlet/random-array-poisson';
import { same, test, throws } from '@numlet/testing';
import { cycle } from '../../random/test/suite.ts';

test('bernoulli array: is 1 when the draw is below p, so never for 0 and always for 1', (t) => {
  const generator = bernoulli.factory({ prng: cycle([0, 0.25, 1 - 2 ** -53]) });
  same(
    t,
    [0, 0.25, 1].flatMap((p) => [...generator(3, p)]),
    [0, 0, 0, 1, 0, 0, 1, 1, 1],
  );
});

test('binomial array: an output must hold every count that can come', (t) => {
  for (const [n, p] of [
    [255, 0.99],
    [1e9, 1e-8],
  ])
    t.equal(binomial(1, n, p, { dtype: 'uint8' }).constructor, Uint8Array);
  for (const p of [0.4, 0.9]) throws(t, () => binomial(1, 500, p, { dtype: 'uint8' }), RangeError, /from 0 to 255/);
});

test('poisson array: an output must hold every count that can come', (t) => {
  t.equal(poisson(1, 100, { dtype: 'uint8' }).constructor, Uint8Array);
  throws(t, () => poisson(1, 200, { dtype: 'uint8' }), RangeError, /holds the integers from 0 to 255/);
  throws(t, () => poisson(1, 2e7, { dtype: 'float32' }), RangeError, /holds the integers/);
});

test('arrays of other counts: an output must hold every count that can come', (t) => {
  const uint8 = { dtype: 'uint8' };
  same(t, geometric(1, 0.14, { ...uint8, prng: () => 0 }), [Math.floor((54 * Math.LN2) / -Math.log(0.86))]);
  same(t, hypergeometric(1, 1000, 1000, 255, uint8), [255]);
  t.equal(negativeBinomial(1, 10, 0.5, uint8).constructor, Uint8Array);
  for (const [f, ...params] of [
    [geometric, 0.13],
    [geometric, 0],
    [hypergeometric, 1000, 256, 256],
    [negativeBinomial, 10, 0.2],
  ])
    throws(t, () => f(1, ...params, uint8), RangeError, /holds the integers from 0 to 255/);
});
