import { bench, values } from '@numlet/benchmark';
import mediansorted from '@numlet/stats-base-mediansorted';

bench('mediansorted', (N) => {
  const x = values(N).sort();
  return () => mediansorted(N, x, 1);
});
