import cumin from '@numlet/stats-cumin';
import { testRunning } from '../../../base/families/stats/running-extremes/test/suite.ts';

testRunning(cumin, Math.min);
