import max from '@numlet/stats-max';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(max);
