import quantile from '@numlet/stats-base-dists-exponential-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('exponential/quantile', quantile, ['p', 'lambda']);
