import linspace from '@numlet/array-linspace';
import { bench } from '@numlet/benchmark';

bench('linspace', (N) => () => linspace(0, 1, N));
