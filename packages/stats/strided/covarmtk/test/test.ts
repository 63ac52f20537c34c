import covarmtk from '@numlet/stats-strided-covarmtk';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testCovariance } from '../../../../base/numerics/sums/test/products.ts';

for (const [kind, make] of Object.entries(COLLECTIONS)) testCovariance(`covarmtk on ${kind}`, covarmtk, make);
