import { benchCall } from '@numlet/benchmark';
import dataBuffer from '@numlet/ndarray-data-buffer';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('dataBuffer', () => dataBuffer(x));
