import gvander from '@numlet/blas-ext-base-gvander';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testVander } from '../../../../../base/families/blas/vander/test/suite.ts';

for (const [kind, make] of Object.entries(COLLECTIONS)) testVander(`gvander on ${kind}`, gvander, make);
