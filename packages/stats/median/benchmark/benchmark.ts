import median from '@numlet/stats-median';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(median);
