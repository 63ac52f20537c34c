import { bench } from '@numlet/benchmark';
import unique from '@numlet/ndarray-unique';
import { patterned } from '../../../base/families/stats/order/test/patterns.ts';

bench(
  'unique',
  (N) => {
    const x = patterned('random', N);
    return () => unique(x);
  },
  { routine: unique },
);

bench(
  'unique of few values',
  (N) => {
    const x = patterned('few values', N);
    return () => unique(x);
  },
  { routine: unique },
);
