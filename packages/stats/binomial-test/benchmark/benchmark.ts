import { benchCall } from '@numlet/benchmark';
import binomialTest from '@numlet/stats-binomial-test';

benchCall('binomialTest', () => binomialTest(682, 925, { p: 0.75 }));
