import quantile from '@numlet/stats-base-dists-f-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('f/quantile', quantile, ['p', 'd1', 'd2']);
