import cdf from '@numlet/stats-base-dists-beta-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('beta/cdf', cdf, ['x', 'alpha', 'beta']);
