import cdf from '@numlet/stats-base-dists-exponential-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('exponential/cdf', cdf, ['x', 'lambda']);
