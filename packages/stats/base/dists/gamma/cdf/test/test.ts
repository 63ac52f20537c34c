import cdf from '@numlet/stats-base-dists-gamma-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('gamma/cdf', cdf, ['x', 'alpha', 'beta']);
