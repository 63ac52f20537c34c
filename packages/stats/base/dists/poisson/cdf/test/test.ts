import cdf from '@numlet/stats-base-dists-poisson-cdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('poisson/cdf', cdf, ['x', 'lambda']);
