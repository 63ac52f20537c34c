import { bench } from '@numlet/benchmark';
import ones from '@numlet/ndarray-ones';

bench('ones', (size) => {
  return () => ones(size);
});
