import { bench } from '@numlet/benchmark';
import argsort from '@numlet/blas-ext-argsort';
import { patterned } from '../../../../base/families/stats/order/test/patterns.ts';

bench(
  'argsort',
  (N) => {
    const x = patterned('random', N);
    return () => argsort(x);
  },
  { routine: argsort },
);

bench(
  'argsort of few values',
  (N) => {
    const x = patterned('few values', N);
    return () => argsort(x);
  },
  { routine: argsort },
);
