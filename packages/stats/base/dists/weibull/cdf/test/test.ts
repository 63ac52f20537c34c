import cdf from '@numlet/stats-base-dists-weibull-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('weibull/cdf', cdf, ['x', 'k', 'lambda']);
