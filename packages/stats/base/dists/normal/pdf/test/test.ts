import pdf from '@numlet/stats-base-dists-normal-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('normal/pdf', pdf, ['x', 'mu', 'sigma']);
