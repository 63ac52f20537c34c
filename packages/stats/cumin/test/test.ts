import cumin from '@numlet/stats-cumin';
import { testRunning } from '../../../base/selection/test/suite.ts';

testRunning(cumin, Math.min);
