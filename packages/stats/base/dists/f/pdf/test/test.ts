import pdf from '@numlet/stats-base-dists-f-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('f/pdf', pdf, ['x', 'd1', 'd2']);
