import cdf from '@numlet/stats-base-dists-hypergeometric-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('hypergeometric/cdf', cdf, ['x', 'N', 'K', 'n']);
