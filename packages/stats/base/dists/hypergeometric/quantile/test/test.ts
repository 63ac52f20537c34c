import quantile from '@numlet/stats-base-dists-hypergeometric-quantile';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('hypergeometric/quantile', quantile, ['p', 'N', 'K', 'n']);
