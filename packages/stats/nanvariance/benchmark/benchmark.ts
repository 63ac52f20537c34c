import nanvariance from '@numlet/stats-nanvariance';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(nanvariance);
