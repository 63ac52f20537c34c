import { benchCall } from '@numlet/benchmark';
import broadcastArray from '@numlet/ndarray-broadcast-array';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('broadcastArray', () => broadcastArray(x, [3, 4, 4]));
