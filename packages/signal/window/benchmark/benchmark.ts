import { bench } from '@numlet/benchmark';
import taper from '@numlet/signal-window';

bench('window', (n) => () => taper('blackman', n));
