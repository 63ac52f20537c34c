import { benchCall } from '@numlet/benchmark';
import shape from '@numlet/ndarray-shape';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('shape', () => shape(x));
