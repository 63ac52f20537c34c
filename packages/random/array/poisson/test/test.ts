import poisson from '@numlet/random-array-poisson';
import { test, throws } from '@numlet/testing';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('poisson', poisson, true);

test('poisson array: an output must hold every count that can come', (t) => {
  t.equal(poisson(1, 100, { dtype: 'uint8' }).constructor, Uint8Array);
  throws(t, () => poisson(1, 200, { dtype: 'uint8' }), RangeError, /holds the integers from 0 to 255/);
  throws(t, () => poisson(1, 2e7, { dtype: 'float32' }), RangeError, /holds the integers/);
});
