import quantile from '@numlet/stats-base-dists-normal-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('normal/quantile', quantile, ['p', 'mu', 'sigma']);
