import cdf from '@numlet/stats-base-dists-lognormal-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('lognormal/cdf', cdf, ['x', 'mu', 'sigma']);
