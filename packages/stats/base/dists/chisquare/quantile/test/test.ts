import quantile from '@numlet/stats-base-dists-chisquare-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('chisquare/quantile', quantile, ['p', 'k']);
