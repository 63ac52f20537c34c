import { benchCall } from '@numlet/benchmark';
import movingEwmean from '@numlet/stats-moving-ewmean';

const x = new Float64Array(1e5).map((_, i) => Math.sin(i));
benchCall('movingEwmean of 10^5 numbers', () => movingEwmean(x, 0.1));
