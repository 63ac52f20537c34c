import pmf from '@numlet/stats-base-dists-binomial-pmf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('binomial/pmf', pmf, ['x', 'n', 'p']);
