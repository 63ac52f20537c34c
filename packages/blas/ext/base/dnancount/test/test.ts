import dnancount from '@numlet/blas-ext-base-dnancount';
import { testNancount } from '../../../../../base/families/blas/nancount/test/suite.ts';

testNancount('dnancount', dnancount, 1, (parts) => parts);
