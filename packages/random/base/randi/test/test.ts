import randi from '@numlet/random-base-randi';
import { same, test } from '@numlet/testing';
import { testChoice } from '../../../../base/families/random/generators/test/suite.ts';
import { draws } from '../../../../base/families/random/random/test/suite.ts';

testChoice('randi', 'integers', (options, count) => draws(randi.factory(options), count));

test('randi: is the Mersenne Twister by default, and shares its state with its PRNG', (t) => {
  t.deepEqual([randi.NAME, randi.MIN, randi.MAX, randi.toJSON().name], ['randi', 0, 2 ** 32 - 1, 'randi-mt19937']);
  const copy = randi.factory({ name: 'mt19937', state: randi.state });
  same(t, [randi(), randi.PRNG(), randi()], draws(copy, 3));
});
