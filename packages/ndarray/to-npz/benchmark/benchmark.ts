import { benchCall } from '@numlet/benchmark';
import toNpz from '@numlet/ndarray-to-npz';

// A stored archive is complete by the time that the call returns.
const x = new Float64Array(1e5).map((_, i) => i);
benchCall('toNpz of 10^5 numbers, stored', () => toNpz({ x }));
