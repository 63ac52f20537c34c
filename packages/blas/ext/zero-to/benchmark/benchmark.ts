import { bench } from '@numlet/benchmark';
import zeroTo from '@numlet/blas-ext-zero-to';
import { benchSquare } from '../../../../base/engine/traverse/benchmark/suite.ts';

bench(
  'zeroTo.assign',
  (size) => {
    const x = zeroTo(size);
    return () => zeroTo.assign(x);
  },
  { routine: zeroTo },
);

benchSquare('zeroTo.assign', (x) => zeroTo.assign(x));
