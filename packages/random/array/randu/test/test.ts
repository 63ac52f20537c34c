import randu from '@numlet/random-array-randu';
import { same, test, throws } from '@numlet/testing';
import { testChoice } from '../../../../base/families/random/generators/test/suite.ts';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('randu', randu, false);
testChoice('randu array', 'normalized', (options, count) => randu.factory(options)(count));

test("randu array: a call's seed is for the generator's own algorithm, which only a factory chooses", (t) => {
  const minstd = randu.factory({ name: 'minstd', dtype: 'generic' });
  same(t, minstd(1, { seed: 1 }), [16806 / (2 ** 31 - 2)]);
  for (const f of [randu, minstd]) {
    throws(t, () => f(1, { name: 'mt19937', seed: 1 }), TypeError, /no option name; give it to the factory/);
  }
});

test('randu array: float32 values stay below 1', (t) => {
  same(t, randu(1, { dtype: 'float32', prng: () => 1 - 2 ** -53 }), [1 - 2 ** -24]);
  // The word after this seed is 2^31 - 2.
  same(t, randu.factory({ name: 'minstd', seed: 739806647 })(1, { dtype: 'float32' }), [1 - 2 ** -24]);
});
