import { bench } from '@numlet/benchmark';
import eye from '@numlet/ndarray-eye';

bench('eye', (size) => {
  const n = Math.round(Math.sqrt(size));
  return () => eye(n);
});
