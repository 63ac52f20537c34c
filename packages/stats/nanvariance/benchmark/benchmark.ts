import nanvariance from '@numlet/stats-nanvariance';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(nanvariance);
