import cumin from '@numlet/stats-base-cumin';
import { same, test } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testInto } from '../../../../base/families/blas/vectors/test/suite.ts';

testInto('cumin', cumin, COLLECTIONS, (values) => values.map((_, i) => Math.min(...values.slice(0, i + 1))));

test('null is NaN, and y may be x', (t) => {
  const x = [1, null, 2];
  same(t, cumin(3, x, 1, x, 1), [1, NaN, NaN]);
});
