import { benchCall } from '@numlet/benchmark';
import quad from '@numlet/integrate-quad';

benchCall('quad', () => quad((x) => Math.exp(-x * x), -Infinity, Infinity));
