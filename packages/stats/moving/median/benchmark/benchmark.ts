import { bench } from '@numlet/benchmark';
import movingMedian from '@numlet/stats-moving-median';
import { patterned } from '../../../../base/families/stats/order/test/patterns.ts';

const [x, out] = [patterned('random', 1e6), new Float64Array(1e6)];
const options = { routine: movingMedian, label: 'W', sizes: [5, 1e2, 1e3, 1e4, 1e5], elements: () => x.length };

bench('movingMedian, N = 10^6', (W) => () => movingMedian.assign(x, W, out), options);
