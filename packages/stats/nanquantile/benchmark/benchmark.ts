import { bench } from '@numlet/benchmark';
import nanquantile from '@numlet/stats-nanquantile';
import { patterned } from '../../../base/families/stats/order/test/patterns.ts';

bench(
  'nanquantile',
  (N) => {
    const x = patterned('random', N);
    return () => nanquantile(x, 0.9);
  },
  { routine: nanquantile },
);

bench(
  'nanquantile, three at once',
  (N) => {
    const x = patterned('random', N);
    return () => nanquantile(x, [0.25, 0.5, 0.75]);
  },
  { routine: nanquantile },
);

bench(
  'nanquantile of a plain array',
  (N) => {
    const x = Array.from(patterned('random', N));
    return () => nanquantile(x, 0.9);
  },
  { routine: nanquantile },
);
