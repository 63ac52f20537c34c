import { benchCall } from '@numlet/benchmark';
import leastSquares from '@numlet/optimize-least-squares';

benchCall('leastSquares', () => leastSquares(([x, y]) => [10 * (y - x * x), 1 - x], [-1.2, 1]));
