import { bench } from '@numlet/benchmark';
import searchsorted from '@numlet/ndarray-searchsorted';
import { patterned } from '../../../base/families/stats/order/test/patterns.ts';

const prepare = (N) => {
  const [sorted, values] = [patterned('random', N).sort(), patterned('random', 1e4)];
  return () => searchsorted(sorted, values);
};

bench('searchsorted of 10^4 values among N', prepare, { elements: () => 1e4 });
