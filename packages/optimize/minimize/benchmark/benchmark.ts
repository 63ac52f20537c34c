import { benchCall } from '@numlet/benchmark';
import minimize from '@numlet/optimize-minimize';

benchCall('minimize', () => minimize(([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, [-1.2, 1]));
