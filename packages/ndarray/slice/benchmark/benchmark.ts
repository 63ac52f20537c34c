import { benchCall } from '@numlet/benchmark';
import slice from '@numlet/ndarray-slice';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('slice', () => slice(x, 1, { step: 2 }));
benchCall('slice, by a string', () => slice(x, '1, ::2'));
