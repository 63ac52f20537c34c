import cdf from '@numlet/stats-base-dists-chisquare-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('chisquare/cdf', cdf, ['x', 'k']);
