import { benchCall } from '@numlet/benchmark';
import root from '@numlet/optimize-root';

benchCall('root', () => root((x) => x * x * x - 2 * x - 5, [0, 4]));
