import { bench } from '@numlet/benchmark';
import quantile from '@numlet/stats-quantile';
import { patterned } from '../../../base/families/stats/order/test/patterns.ts';

bench(
  'quantile',
  (N) => {
    const x = patterned('random', N);
    return () => quantile(x, 0.9);
  },
  { routine: quantile },
);

bench(
  'quantile, three at once',
  (N) => {
    const x = patterned('random', N);
    return () => quantile(x, [0.25, 0.5, 0.75]);
  },
  { routine: quantile },
);

bench(
  'quantile of a plain array',
  (N) => {
    const x = Array.from(patterned('random', N));
    return () => quantile(x, 0.9);
  },
  { routine: quantile },
);
