import sum from '@numlet/blas-ext-sum';
import { benchReduction } from '../../../../base/reduce/benchmark/suite.ts';

benchReduction(sum);
