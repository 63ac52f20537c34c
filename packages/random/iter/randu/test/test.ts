import iterRandu from '@numlet/random-iter-randu';
import { same, test, throws } from '@numlet/testing';
import { checkProtocol, take } from '../../../../base/families/iter/iter/test/sources.ts';
import { testChoice } from '../../../../base/families/random/generators/test/suite.ts';
import { testSeeding, testStreams } from '../../../../base/families/random/random/test/suite.ts';

testStreams('iterRandu', 'randu', (_, seed, iter) => [...iterRandu({ seed, iter })]);
testSeeding('iterRandu', iterRandu, (iterator) => iterator.next().value);
testChoice('iterRandu', 'normalized', (options, iter) => [...iterRandu({ ...options, iter })]);

test('iterRandu: follows the protocol, and repeats its stream even without a seed', (t) => {
  checkProtocol(t, () => iterRandu({ seed: 1, iter: 5 }));
  const iterator = iterRandu({ iter: 3 });
  same(t, [...iterator], take(iterator, 9));
});

test('iterRandu: a loop over a shared state moves that state', (t) => {
  const iterator = iterRandu({ state: iterRandu({ seed: 1 }).state, copy: false, iter: 2 });
  same(t, [...iterator, ...iterator, iterator.PRNG()], [...iterRandu({ seed: 1, iter: 5 })]);
});

test('iterRandu: bad options throw', (t) => {
  throws(t, () => iterRandu({ iter: -1 }), TypeError, /^iterRandu: options\.iter must/);
  throws(t, () => iterRandu({ name: 'pcg64' }), TypeError, /^iterRandu: options\.name must/);
});
