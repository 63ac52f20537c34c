import { bench, values } from '@numlet/benchmark';
import toNpy from '@numlet/ndarray-to-npy';

bench('toNpy', (size) => {
  const x = values(size);
  return () => toNpy(x);
});
