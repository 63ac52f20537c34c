import median from '@numlet/stats-median';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(median);
