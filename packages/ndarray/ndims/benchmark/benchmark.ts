import { benchCall } from '@numlet/benchmark';
import ndims from '@numlet/ndarray-ndims';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('ndims', () => ndims(x));
