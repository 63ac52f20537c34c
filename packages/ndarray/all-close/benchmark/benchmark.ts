import { bench, values } from '@numlet/benchmark';
import allClose from '@numlet/ndarray-all-close';

bench('allClose', (size) => {
  const [x, y] = [values(size), values(size)];
  return () => allClose(x, y);
});
