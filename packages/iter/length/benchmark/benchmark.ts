import { bench, values } from '@numlet/benchmark';
import iterLength from '@numlet/iter-length';

bench('iterLength', (N) => {
  const x = values(N);
  return () => iterLength(x.values());
});
