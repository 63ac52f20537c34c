import { benchCall } from '@numlet/benchmark';
import movingEwstdev from '@numlet/stats-moving-ewstdev';

const x = new Float64Array(1e5).map((_, i) => Math.sin(i));
benchCall('movingEwstdev of 10^5 numbers', () => movingEwstdev(x, 0.1));
