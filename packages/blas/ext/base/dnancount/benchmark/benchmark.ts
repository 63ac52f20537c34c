import dnancount from '@numlet/blas-ext-base-dnancount';
import { benchNancount } from '../../../../../base/families/blas/nancount/benchmark/suite.ts';

benchNancount('dnancount', dnancount, 1, (parts) => parts);
