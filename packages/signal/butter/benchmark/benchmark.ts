import { benchCall } from '@numlet/benchmark';
import butter from '@numlet/signal-butter';

benchCall('butter(8, [0.1, 0.2])', () => butter(8, [0.1, 0.2]));
