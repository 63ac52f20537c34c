import min from '@numlet/stats-min';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(min);
