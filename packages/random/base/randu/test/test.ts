import randu from '@numlet/random-base-randu';
import { test, throws } from '@numlet/testing';
import { checkEven, draws, testSeeding, testStreams } from '../../../../base/families/random/random/test/suite.ts';

testStreams('randu', 'randu', (_, seed, count) => draws(randu.factory({ seed }), count));
testSeeding('randu', randu.factory, (generator) => generator());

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

test('randu: describes itself, and refuses to stand in for another algorithm', (t) => {
  t.deepEqual([randu.NAME, randu.MIN, randu.MAX, randu.toJSON().params], ['randu', 0, 1 - 2 ** -53, []]);
  const copy = randu.factory({ name: 'xoshiro128**', state: randu.state });
  t.deepEqual([randu(), randu.PRNG()], draws(copy, 2));
  throws(t, () => randu.factory({ name: 'mt19937' }), TypeError, /^randu: options\.name must/);
});
