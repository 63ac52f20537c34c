import cumax from '@numlet/stats-base-cumax';
import { same, test } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testInto } from '../../../../base/families/blas/vectors/test/suite.ts';

testInto('cumax', cumax, COLLECTIONS, (values) => values.map((_, i) => Math.max(...values.slice(0, i + 1))));

test('null is NaN, and y may be x', (t) => {
  const x = [1, null, 2];
  same(t, cumax(3, x, 1, x, 1), [1, NaN, NaN]);
});
