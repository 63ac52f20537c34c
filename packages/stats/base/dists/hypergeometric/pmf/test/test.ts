import pmf from '@numlet/stats-base-dists-hypergeometric-pmf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('hypergeometric/pmf', pmf, ['x', 'N', 'K', 'n']);
