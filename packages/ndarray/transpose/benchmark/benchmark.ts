import { benchCall } from '@numlet/benchmark';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';

const x = zeros([4, 4]);
benchCall('transpose', () => transpose(x));
