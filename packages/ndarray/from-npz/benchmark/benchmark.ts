import { benchCall } from '@numlet/benchmark';
import fromNpz from '@numlet/ndarray-from-npz';
import toNpz from '@numlet/ndarray-to-npz';

// With no names only the directory is read, which is done by the time that the call returns.
const bytes = await toNpz(Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`x${i}`, [i]])));
benchCall('fromNpz, the directory of 100 arrays', () => fromNpz(bytes, { names: [] }));
