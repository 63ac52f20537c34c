import { bench } from '@numlet/benchmark';
import movingQuantile from '@numlet/stats-moving-quantile';
import { patterned } from '../../../../base/families/stats/order/test/patterns.ts';

const [x, out] = [patterned('random', 1e6), new Float64Array(1e6)];
const options = { routine: movingQuantile, label: 'W', sizes: [5, 1e2, 1e3, 1e4, 1e5], elements: () => x.length };

bench('movingQuantile, N = 10^6', (W) => () => movingQuantile.assign(x, W, 0.9, out), options);
