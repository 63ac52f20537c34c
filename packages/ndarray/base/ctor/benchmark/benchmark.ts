import { benchCall } from '@numlet/benchmark';
import ndarray from '@numlet/ndarray-base-ctor';

const data = new Float64Array(16);
benchCall('ndarray', () => ndarray('float64', data, [4, 4], [4, 1], 0, 'row-major'));
