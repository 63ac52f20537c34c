import { bench, values } from '@numlet/benchmark';
import gjoin from '@numlet/blas-ext-base-gjoin';

const prepare = (N) => {
  const x = values(N);
  return () => gjoin(N, ',', x, 1);
};
bench('gjoin', prepare);
