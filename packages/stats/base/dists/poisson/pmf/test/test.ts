import pmf from '@numlet/stats-base-dists-poisson-pmf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('poisson/pmf', pmf, ['x', 'lambda']);
