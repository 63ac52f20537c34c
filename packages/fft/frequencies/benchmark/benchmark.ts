import { bench } from '@numlet/benchmark';
import frequencies from '@numlet/fft-frequencies';

bench('frequencies', (n) => () => frequencies(n));
