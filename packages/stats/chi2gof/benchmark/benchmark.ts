import { benchCall } from '@numlet/benchmark';
import chi2gof from '@numlet/stats-chi2gof';

const [x, y] = [
  [89, 37, 30, 28, 2],
  [0.4, 0.2, 0.2, 0.15, 0.05],
];
benchCall('chi2gof', () => chi2gof(x, y));
benchCall('chi2gof, simulated', () => chi2gof(x, y, { simulate: true }));
