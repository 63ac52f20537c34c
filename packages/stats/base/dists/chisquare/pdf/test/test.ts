import pdf from '@numlet/stats-base-dists-chisquare-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('chisquare/pdf', pdf, ['x', 'k']);
