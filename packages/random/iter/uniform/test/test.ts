import iterUniform from '@numlet/random-iter-uniform';
import { same, test, throws } from '@numlet/testing';
import { checkProtocol, take } from '../../../../base/families/iter/iter/test/sources.ts';
import {
  cycle,
  INVALID,
  testPrng,
  testSeeding,
  testStreams,
} from '../../../../base/families/random/random/test/suite.ts';

const make = (options) => iterUniform(2, 5, options);

testStreams('iterUniform', 'uniform', (params, seed, iter) => [...iterUniform(...params, { seed, iter })]);
testSeeding('iterUniform', make, (iterator) => iterator.next().value);
testPrng('iterUniform', make, (iterator) => iterator.next().value);

test("iterUniform: follows the protocol, and repeats its own stream but not a user's", (t) => {
  checkProtocol(t, () => make({ seed: 1, iter: 5 }));
  const own = make({ iter: 3 });
  same(t, [...own], take(own, 9));
  const borrowed = make({ iter: 1, prng: cycle([0, 0.5]) });
  same(t, [...borrowed, ...borrowed], [2, 3.5]);
});

test('iterUniform: bad arguments throw', (t) => {
  for (const [params, error] of [...INVALID.uniform, [['0', 1], TypeError], [[0], TypeError]])
    throws(t, () => iterUniform(...params), error, /^iterUniform: [ab] must/);
  throws(t, () => make({ iter: -1 }), TypeError, /^iterUniform: options\.iter must/);
});
