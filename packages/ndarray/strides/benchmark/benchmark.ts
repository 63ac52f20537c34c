import { benchCall } from '@numlet/benchmark';
import strides from '@numlet/ndarray-strides';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('strides', () => strides(x));
