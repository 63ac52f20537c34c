import { benchCall } from '@numlet/benchmark';
import sub2ind from '@numlet/ndarray-sub2ind';

const shape = [4, 5, 6];
benchCall('sub2ind', () => sub2ind(shape, 1, 2, 3));
