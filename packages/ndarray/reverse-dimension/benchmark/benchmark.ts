import { benchCall } from '@numlet/benchmark';
import reverseDimension from '@numlet/ndarray-reverse-dimension';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('reverseDimension', () => reverseDimension(x, 0));
