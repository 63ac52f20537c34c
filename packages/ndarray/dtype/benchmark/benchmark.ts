import { benchCall } from '@numlet/benchmark';
import dtype from '@numlet/ndarray-dtype';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('dtype', () => dtype(x));
