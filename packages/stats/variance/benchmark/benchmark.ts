import variance from '@numlet/stats-variance';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(variance);
