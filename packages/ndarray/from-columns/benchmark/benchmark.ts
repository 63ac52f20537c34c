import { benchCall } from '@numlet/benchmark';
import fromColumns from '@numlet/ndarray-from-columns';

const column = new Float64Array(1e5).map((_, i) => i);
benchCall('fromColumns of 10^5 by 3', () => fromColumns({ a: column, b: column, c: column }));
