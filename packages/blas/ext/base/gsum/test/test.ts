import gsum from '@numlet/blas-ext-base-gsum';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testSum } from '../../../../../base/numerics/sums/test/sum.ts';

for (const [kind, make] of Object.entries(COLLECTIONS)) testSum(`gsum on ${kind}`, gsum, make);
