import { benchCall } from '@numlet/benchmark';
import order from '@numlet/ndarray-order';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('order', () => order(x));
