import pdf from '@numlet/stats-base-dists-lognormal-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('lognormal/pdf', pdf, ['x', 'mu', 'sigma']);
