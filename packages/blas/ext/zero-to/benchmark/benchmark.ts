import { bench } from '@numlet/benchmark';
import zeroTo from '@numlet/blas-ext-zero-to';
import { benchSquare } from '../../../../base/traverse/benchmark/suite.ts';

bench(
  'zeroTo.assign',
  (size) => {
    const x = zeroTo(size);
    return () => zeroTo.assign(x);
  },
  { routine: zeroTo },
);

const kernel = (addon, N, x) => addon.float64(1, N, 0, x, 0, 1, 0);
benchSquare('zeroTo.assign', '@numlet/blas-ext-zero-to', (x) => zeroTo.assign(x), kernel);
