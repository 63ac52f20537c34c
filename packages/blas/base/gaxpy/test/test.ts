import gaxpy from '@numlet/blas-base-gaxpy';
import { COLLECTIONS } from '@numlet/testing/collections';
import { testAxpy } from '../../../../base/families/blas/axpy/test/suite.ts';

for (const [kind, make] of Object.entries(COLLECTIONS)) testAxpy(`gaxpy on ${kind}`, gaxpy, make);
