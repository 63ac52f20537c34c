import { benchCall } from '@numlet/benchmark';
import Complex128 from '@numlet/complex-float64-ctor';

let re = 0.5;
benchCall('new Complex128', () => new Complex128(re++, 1));
