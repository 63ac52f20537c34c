import { benchCall } from '@numlet/benchmark';
import groupBy from '@numlet/stats-group-by';

const numbers = Int32Array.from({ length: 1e5 }, (_, i) => (i * 7919) % 1000);
const text = Array.from(numbers, (key) => `key ${key}`);

benchCall('groupBy of 10^5 integers', () => groupBy(numbers));
benchCall('groupBy of 10^5 strings', () => groupBy(text));
