import { benchCall } from '@numlet/benchmark';
import ndarray from '@numlet/ndarray-ctor';

const data = new Float64Array(16);
const make = () => ndarray('float64', data, [4, 4], [4, 1], 0, 'row-major');
const x = make();
benchCall('ndarray', make);
benchCall('get', () => x.get(1, 2));
benchCall('set', () => x.set(1, 2, 3));
