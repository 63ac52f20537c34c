import { benchCall } from '@numlet/benchmark';
import emptyLike from '@numlet/ndarray-empty-like';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('emptyLike', () => emptyLike(x));
