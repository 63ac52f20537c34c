import mean from '@numlet/stats-strided-mean';
import { test } from '@numlet/testing';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testMean } from '../../../../base/numerics/sums/test/sum.ts';

for (const [kind, make] of Object.entries(COLLECTIONS)) testMean(`mean on ${kind}`, mean, make);

test('null is NaN', (t) => t.equal(mean(2, [1, null], 1), NaN));
