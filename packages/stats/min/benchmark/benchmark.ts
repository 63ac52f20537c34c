import min from '@numlet/stats-min';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(min);
