import { benchCall } from '@numlet/benchmark';
import ttestPower from '@numlet/stats-ttest-power';

benchCall('ttestPower', () => ttestPower({ effect: 0.5, power: 0.8 }));
