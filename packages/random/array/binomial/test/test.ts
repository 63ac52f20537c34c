import binomial from '@numlet/random-array-binomial';
import { test, throws } from '@numlet/testing';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('binomial', binomial, true);

test('binomial array: an output must hold every count that can come', (t) => {
  for (const [n, p] of [
    [255, 0.99],
    [1e9, 1e-8],
  ])
    t.equal(binomial(1, n, p, { dtype: 'uint8' }).constructor, Uint8Array);
  for (const p of [0.4, 0.9]) throws(t, () => binomial(1, 500, p, { dtype: 'uint8' }), RangeError, /from 0 to 255/);
});
