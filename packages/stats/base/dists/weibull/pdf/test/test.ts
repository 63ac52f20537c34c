import pdf from '@numlet/stats-base-dists-weibull-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('weibull/pdf', pdf, ['x', 'k', 'lambda']);
