import { bench } from '@numlet/benchmark';
import full from '@numlet/ndarray-full';

bench('full', (size) => {
  return () => full(size, 2);
});
