import { benchCall } from '@numlet/benchmark';
import crosstab from '@numlet/stats-crosstab';

const [a, b] = [100, 7].map((size) => Int32Array.from({ length: 1e5 }, (_, i) => (i * 7919) % size));
benchCall('crosstab of 10^5 rows', () => crosstab(a, b));
