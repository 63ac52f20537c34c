import gdot from '@numlet/blas-base-gdot';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testDot } from '../../../../base/numerics/sums/test/products.ts';

for (const [kind, make] of Object.entries(COLLECTIONS)) testDot(`gdot on ${kind}`, gdot, make);
