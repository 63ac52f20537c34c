import gfillBy from '@numlet/blas-ext-base-gfill-by';
import { test, throws } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testInPlace } from '../../../../../base/families/blas/vectors/test/suite.ts';

testInPlace(
  'gfillBy',
  gfillBy,
  COLLECTIONS,
  (...args) => [...args, (value, i, index, x) => value + i - 3 * index + x.length],
  (x, places) => {
    for (const [i, index] of places.entries()) x[index] += i - 3 * index + x.length;
  },
);

test('gfillBy passes thisArg, and refuses bad arguments', (t) => {
  function own() {
    return this.value;
  }
  t.deepEqual(gfillBy(1, [0], 1, own, { value: 4 }), [4]);
  throws(t, () => gfillBy(1, [0], 1, 5), TypeError, /^gfillBy: callback/);
  throws(t, () => gfillBy(2, [0], 1, Math.abs), RangeError, /^gfillBy: x needs 2/);
});
