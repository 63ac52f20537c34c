import cdf from '@numlet/stats-base-dists-binomial-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('binomial/cdf', cdf, ['x', 'n', 'p']);
