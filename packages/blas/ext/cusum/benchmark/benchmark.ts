import cusum from '@numlet/blas-ext-cusum';
import { benchReduction } from '../../../../base/reduce/benchmark/suite.ts';

benchReduction(cusum);
