import { bench } from '@numlet/benchmark';
import histogram from '@numlet/stats-histogram';
import { patterned } from '../../../base/families/stats/order/test/patterns.ts';

bench(
  'histogram',
  (N) => {
    const x = patterned('random', N);
    return () => histogram(x);
  },
  { routine: histogram },
);

bench(
  'histogram with uneven bins',
  (N) => {
    const x = patterned('random', N);
    return () => histogram(x, { bins: [-1, -0.1, 0, 0.01, 0.2, 1] });
  },
  { routine: histogram },
);

bench(
  'histogram with weights',
  (N) => {
    const x = patterned('random', N);
    return () => histogram(x, { weights: x });
  },
  { routine: histogram },
);
