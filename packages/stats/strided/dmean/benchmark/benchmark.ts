import { bench, values } from '@numlet/benchmark';
import dmean from '@numlet/stats-strided-dmean';

const prepare = (N) => {
  const x = values(N);
  return () => dmean(N, x, 1);
};
bench('dmean', prepare, { routine: dmean });
