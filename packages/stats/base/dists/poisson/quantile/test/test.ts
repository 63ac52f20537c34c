import quantile from '@numlet/stats-base-dists-poisson-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('poisson/quantile', quantile, ['p', 'lambda']);
