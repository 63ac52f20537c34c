import variance from '@numlet/stats-variance';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(variance);
