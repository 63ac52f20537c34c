import cusum from '@numlet/blas-ext-cusum';
import { benchReduction } from '../../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(cusum);
