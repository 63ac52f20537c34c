import gfill from '@numlet/blas-ext-base-gfill';
import { same, test, throws } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testInPlace } from '../../../../../base/families/blas/vectors/test/suite.ts';

testInPlace(
  'gfill',
  gfill,
  COLLECTIONS,
  (N, ...x) => [N, 9, ...x],
  (x, places) => {
    for (const i of places) x[i] = 9;
  },
);

test('gfill takes any value that the array holds, and refuses bad arguments', (t) => {
  same(t, gfill(2, null, [1, 2], 1), [null, null]);
  same(t, gfill(1, 5n, new BigInt64Array(1), 1), [5n]);
  same(t, gfill(1, true, new Uint8Array(1), 1), [1]);
  throws(t, () => gfill(1, null, new Float64Array(1), 1), TypeError, /^gfill: alpha/);
  throws(t, () => gfill(1, 5, 'text', 1), TypeError, /^gfill: x/);
  throws(t, () => gfill(2, 5, [1], 1), RangeError, /^gfill: x needs 2/);
});
