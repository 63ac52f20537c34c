import { benchCall } from '@numlet/benchmark';
import fisherTest from '@numlet/stats-fisher-test';

benchCall('fisherTest', () =>
  fisherTest([
    [12, 95],
    [41, 60],
  ]),
);
