import cdf from '@numlet/stats-base-dists-f-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('f/cdf', cdf, ['x', 'd1', 'd2']);
