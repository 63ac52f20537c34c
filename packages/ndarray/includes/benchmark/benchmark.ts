import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import includes from '@numlet/ndarray-includes';
import { benchSquare } from '../../../base/traverse/benchmark/suite.ts';

bench(
  'includes',
  (size) => {
    const x = array(values(size));
    return () => includes(x, 2);
  },
  { routine: includes },
);

const [value, found] = [new Float64Array([2]), new Uint8Array(1)];
const kernel = (addon, N, x) => addon.float64(1, N, x, 0, 1, 0, value, 0, 0, found, 0, 0);
benchSquare('includes', '@numlet/ndarray-includes', (x) => includes(x, 2), kernel);
for (const dims of [[0], [1]])
  benchSquare(`includes over ${dims}`, '@numlet/ndarray-includes', (x) => includes(x, 2, { dims }), kernel);
