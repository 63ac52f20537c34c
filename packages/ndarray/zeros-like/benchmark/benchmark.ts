import { benchCall } from '@numlet/benchmark';
import zeros from '@numlet/ndarray-zeros';
import zerosLike from '@numlet/ndarray-zeros-like';

const x = zeros([4, 4]);
benchCall('zerosLike', () => zerosLike(x));
