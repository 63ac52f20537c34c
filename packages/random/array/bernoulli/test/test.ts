import bernoulli from '@numlet/random-array-bernoulli';
import { same, test } from '@numlet/testing';
import { cycle, testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('bernoulli', bernoulli, true);

test('bernoulli array: is 1 when the draw is below p, so never for 0 and always for 1', (t) => {
  const generator = bernoulli.factory({ prng: cycle([0, 0.25, 1 - 2 ** -53]) });
  same(
    t,
    [0, 0.25, 1].flatMap((p) => [...generator(3, p)]),
    [0, 0, 0, 1, 0, 0, 1, 1, 1],
  );
});
