import kurtosis from '@numlet/stats-kurtosis';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(kurtosis);
