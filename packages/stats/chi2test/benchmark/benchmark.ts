import { benchCall } from '@numlet/benchmark';
import chi2test from '@numlet/stats-chi2test';

const table = [
  [60, 2, 5],
  [3, 55, 4],
];
benchCall('chi2test', () => chi2test(table));
