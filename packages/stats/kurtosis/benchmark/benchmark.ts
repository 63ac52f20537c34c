import kurtosis from '@numlet/stats-kurtosis';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(kurtosis);
