import pdf from '@numlet/stats-base-dists-exponential-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('exponential/pdf', pdf, ['x', 'lambda']);
