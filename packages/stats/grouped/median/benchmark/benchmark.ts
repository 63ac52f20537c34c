import { benchCall } from '@numlet/benchmark';
import groupedMedian from '@numlet/stats-grouped-median';

const x = Float64Array.from({ length: 1e5 }, (_, i) => Math.sin(i));
const keys = Int32Array.from(x, (_, i) => (i * 7919) % 1000);

benchCall('groupedMedian of 10^5 in 1000 groups', () => groupedMedian(x, keys));
