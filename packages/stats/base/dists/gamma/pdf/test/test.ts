import pdf from '@numlet/stats-base-dists-gamma-pdf';
import { testRoutine } from '../../../../../../base/distributions/test/suite.ts';

testRoutine('gamma/pdf', pdf, ['x', 'alpha', 'beta']);
