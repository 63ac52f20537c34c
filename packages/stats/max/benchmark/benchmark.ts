import max from '@numlet/stats-max';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(max);
