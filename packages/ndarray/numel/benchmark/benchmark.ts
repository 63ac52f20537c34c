import { benchCall } from '@numlet/benchmark';
import numel from '@numlet/ndarray-numel';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('numel', () => numel(x));
