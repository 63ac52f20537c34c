import quantile from '@numlet/stats-base-dists-beta-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('beta/quantile', quantile, ['p', 'alpha', 'beta']);
