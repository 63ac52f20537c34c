import { bench } from '@numlet/benchmark';
import toSorted from '@numlet/blas-ext-to-sorted';
import { patterned } from '../../../../base/families/stats/order/test/patterns.ts';

bench(
  'toSorted of a Float64Array',
  (N) => {
    const x = patterned('random', N);
    return () => toSorted(x);
  },
  { routine: toSorted },
);

bench(
  'toSorted of a plain array',
  (N) => {
    const x = Array.from(patterned('random', N));
    return () => toSorted(x);
  },
  { routine: toSorted },
);
