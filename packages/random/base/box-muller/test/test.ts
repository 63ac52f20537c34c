import boxMuller from '@numlet/random-base-box-muller';
import { test } from '@numlet/testing';
import { cycle, draws, testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('boxMuller', boxMuller, 'box-muller');
testFit('boxMuller', boxMuller);

test('boxMuller: MIN and MAX bound its farthest draws, closely', (t) => {
  const [low, high] = draws(boxMuller.factory({ prng: cycle([0, 0, 0, 1 - 2 ** -53]) }), 2);
  t.ok(low >= boxMuller.MIN && low < boxMuller.MIN + 1e-4 && high <= boxMuller.MAX && high > boxMuller.MAX - 1e-4);
});
