import mean from '@numlet/stats-mean';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(mean);
