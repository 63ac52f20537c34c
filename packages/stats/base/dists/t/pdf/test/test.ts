import pdf from '@numlet/stats-base-dists-t-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('t/pdf', pdf, ['x', 'v']);
