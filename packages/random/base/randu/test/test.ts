import randu from '@numlet/random-base-randu';
import { test, throws } from '@numlet/testing';
import { testChoice } from '../../../../base/families/random/generators/test/suite.ts';
import { checkEven, draws, testSeeding, testStreams } from '../../../../base/families/random/random/test/suite.ts';

testStreams('randu', 'randu', (_, seed, count) => draws(randu.factory({ seed }), count));
testSeeding('randu', randu.factory, (generator) => generator());
testChoice('randu', 'normalized', (options, count) => draws(randu.factory(options), count));

test('randu: its high bits, its low bits and the first draws of neighbouring seeds are even', (t) => {
  const values = draws(randu.factory({ seed: 1 }), 5e4);
  checkEven(
    t,
    values.map((u) => Math.floor(64 * u)),
    64,
    'high',
  );
  checkEven(
    t,
    values.map((u) => (u * 2 ** 53) % 64),
    64,
    'low',
  );
  checkEven(
    t,
    Array.from({ length: 2000 }, (_, i) => Math.floor(16 * randu.factory({ seed: i + 1 })())),
    16,
    'seeds',
  );
});

test('randu: describes itself, and refuses an algorithm that it lacks', (t) => {
  t.deepEqual([randu.NAME, randu.MIN, randu.MAX, randu.toJSON().params], ['randu', 0, 1 - 2 ** -53, []]);
  const minstd = randu.factory({ name: 'minstd' });
  t.deepEqual([minstd.NAME, minstd.MAX, minstd.PRNG.NAME], ['randu', (2 ** 31 - 3) / (2 ** 31 - 2), 'minstd']);
  throws(t, () => randu({ seed: 1 }), TypeError, /one draw takes no seed/);
  const copy = randu.factory({ name: 'xoshiro128**', state: randu.state });
  t.deepEqual([randu(), randu.PRNG()], draws(copy, 2));
  throws(t, () => randu.factory({ name: 'pcg64' }), TypeError, /^randu: options\.name must/);
});
