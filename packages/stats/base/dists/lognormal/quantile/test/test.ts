import quantile from '@numlet/stats-base-dists-lognormal-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('lognormal/quantile', quantile, ['p', 'mu', 'sigma']);
