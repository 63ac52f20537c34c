import round from '@numlet/math-special-round';
import { test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(round, Math.round, {
  integers: 'int16',
  edges: [
    0.49999999999999994,
    0.5 - 2 ** -25,
    -0.25,
    1.5,
    -1.5,
    2.5,
    -2.5,
    2 ** 23 - 0.5,
    2 ** 23 + 1,
    2 ** 52 - 0.5,
    0.5 - 2 ** 52,
    2 ** 52 + 1,
    -(2 ** 53),
  ],
});

test('round refuses a number of decimals, but not the index that map passes', (t) => {
  throws(t, () => round(1.234, 2), TypeError, /^round: options must be an object \(for decimals/);
  throws(t, () => round([1.234], { decimals: 2 }), TypeError, /^round: there is no option decimals/);
  t.deepEqual([0.5, 1.25].map(round), [1, 1]);
});
