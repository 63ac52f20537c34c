import pdf from '@numlet/stats-base-dists-beta-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('beta/pdf', pdf, ['x', 'alpha', 'beta']);
