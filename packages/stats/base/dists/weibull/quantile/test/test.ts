import quantile from '@numlet/stats-base-dists-weibull-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('weibull/quantile', quantile, ['p', 'k', 'lambda']);
