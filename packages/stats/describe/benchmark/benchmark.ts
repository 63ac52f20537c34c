import { benchCall } from '@numlet/benchmark';
import describe from '@numlet/stats-describe';

const x = new Float64Array(1e5).map((_, i) => Math.sin(i));
benchCall('describe of 10^5 numbers', () => describe(x));
