import randn from '@numlet/random-base-randn';
import { test, throws } from '@numlet/testing';
import { draws, testPrng, testSeeding, testStreams } from '../../../../base/families/random/random/test/suite.ts';

testStreams('randn', 'improvedZiggurat', (_, seed, count) => draws(randn.factory({ seed }), count));
testStreams('randn by name', 'boxMuller', (_, seed, count) =>
  draws(randn.factory({ name: 'box-muller', seed }), count),
);
testSeeding('randn', randn.factory, (generator) => generator());
testPrng('randn', randn.factory, (generator) => generator());

test('randn: names its method, and refuses one that it lacks', (t) => {
  t.deepEqual([randn.NAME, randn.factory({ name: 'box-muller' }).toJSON().name], ['randn', 'randn-box-muller']);
  for (const name of ['mt19937', 'toString', null])
    throws(t, () => randn.factory({ name }), TypeError, /^randn: options\.name must/);
});
