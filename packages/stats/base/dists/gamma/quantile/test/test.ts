import quantile from '@numlet/stats-base-dists-gamma-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('gamma/quantile', quantile, ['p', 'alpha', 'beta']);
