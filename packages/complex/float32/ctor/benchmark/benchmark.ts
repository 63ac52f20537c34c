import { benchCall } from '@numlet/benchmark';
import Complex64 from '@numlet/complex-float32-ctor';

let re = 0.5;
benchCall('new Complex64', () => new Complex64(re++, 1));
