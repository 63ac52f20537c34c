import skewness from '@numlet/stats-skewness';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(skewness);
