import cdf from '@numlet/stats-base-dists-normal-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('normal/cdf', cdf, ['x', 'mu', 'sigma']);
