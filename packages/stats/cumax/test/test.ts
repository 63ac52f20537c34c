import cumax from '@numlet/stats-cumax';
import { testRunning } from '../../../base/selection/test/suite.ts';

testRunning(cumax, Math.max);
