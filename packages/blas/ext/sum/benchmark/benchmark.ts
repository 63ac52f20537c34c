import sum from '@numlet/blas-ext-sum';
import { benchReduction } from '../../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(sum);
