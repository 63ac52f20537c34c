import mean from '@numlet/stats-mean';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(mean);
