import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import includes from '@numlet/ndarray-includes';
import { benchSquare } from '../../../base/engine/traverse/benchmark/suite.ts';

bench(
  'includes',
  (size) => {
    const x = array(values(size));
    return () => includes(x, 2);
  },
  { routine: includes },
);

benchSquare('includes', (x) => includes(x, 2));
for (const dims of [[0], [1]]) benchSquare(`includes over ${dims}`, (x) => includes(x, 2, { dims }));
