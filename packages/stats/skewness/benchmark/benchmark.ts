import skewness from '@numlet/stats-skewness';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(skewness);
