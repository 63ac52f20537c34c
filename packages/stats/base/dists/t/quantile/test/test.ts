import quantile from '@numlet/stats-base-dists-t-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('t/quantile', quantile, ['p', 'v']);
