import cumax from '@numlet/stats-cumax';
import { testRunning } from '../../../base/families/stats/running-extremes/test/suite.ts';

testRunning(cumax, Math.max);
