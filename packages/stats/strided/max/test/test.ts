import max from '@numlet/stats-strided-max';
import { test } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testExtreme } from '../../../../base/families/blas/vectors/test/suite.ts';

testExtreme('max', max, COLLECTIONS, Math.max);

test('null is NaN', (t) => t.equal(max(2, [1, null], 1), NaN));
