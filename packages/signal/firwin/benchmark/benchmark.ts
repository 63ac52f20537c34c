import { benchCall } from '@numlet/benchmark';
import firwin from '@numlet/signal-firwin';

benchCall('firwin(101, 0.1)', () => firwin(101, 0.1));
