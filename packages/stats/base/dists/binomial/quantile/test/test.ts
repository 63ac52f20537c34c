import quantile from '@numlet/stats-base-dists-binomial-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('binomial/quantile', quantile, ['r', 'n', 'p']);
