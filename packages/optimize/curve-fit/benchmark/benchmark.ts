import { benchCall } from '@numlet/benchmark';
import curveFit from '@numlet/optimize-curve-fit';

const x = Array.from({ length: 50 }, (_, i) => i / 10);
const y = x.map((at, i) => 3 * Math.exp(-0.7 * at) + 0.01 * Math.sin(i * i));

benchCall('curveFit of a function', () => curveFit((at, [a, k]) => a * Math.exp(-k * at), x, y, [1, 1]));
benchCall('curveFit of a formula', () => curveFit('a * exp(-k * x)', x, y, { a: 1, k: 1 }));
