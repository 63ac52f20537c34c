import { benchCall } from '@numlet/benchmark';
import groupedStdev from '@numlet/stats-grouped-stdev';

const x = Float64Array.from({ length: 1e5 }, (_, i) => Math.sin(i));
const keys = Int32Array.from(x, (_, i) => (i * 7919) % 1000);

benchCall('groupedStdev of 10^5 in 1000 groups', () => groupedStdev(x, keys));
