import { benchCall } from '@numlet/benchmark';
import offset from '@numlet/ndarray-offset';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('offset', () => offset(x));
