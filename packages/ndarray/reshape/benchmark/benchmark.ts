import { benchCall } from '@numlet/benchmark';
import reshape from '@numlet/ndarray-reshape';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('reshape', () => reshape(x, [2, -1]));
