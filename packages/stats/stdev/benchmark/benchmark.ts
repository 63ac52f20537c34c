import stdev from '@numlet/stats-stdev';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(stdev);
