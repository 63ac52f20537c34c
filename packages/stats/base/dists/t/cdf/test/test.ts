import cdf from '@numlet/stats-base-dists-t-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('t/cdf', cdf, ['x', 'v']);
