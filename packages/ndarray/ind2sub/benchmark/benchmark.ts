import { benchCall } from '@numlet/benchmark';
import ind2sub from '@numlet/ndarray-ind2sub';

const shape = [4, 5, 6];
benchCall('ind2sub', () => ind2sub(shape, 45));
