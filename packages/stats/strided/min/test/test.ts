import min from '@numlet/stats-strided-min';
import { test } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testExtreme } from '../../../../base/families/blas/vectors/test/suite.ts';

testExtreme('min', min, COLLECTIONS, Math.min);

test('null is NaN', (t) => t.equal(min(2, [1, null], 1), NaN));
