import stdev from '@numlet/stats-stdev';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(stdev);
