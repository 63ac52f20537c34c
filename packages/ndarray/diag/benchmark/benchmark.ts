import { benchCall } from '@numlet/benchmark';
import diag from '@numlet/ndarray-diag';

const x = new Float64Array(100).fill(1);
benchCall('diag of 100 numbers', () => diag(x));
