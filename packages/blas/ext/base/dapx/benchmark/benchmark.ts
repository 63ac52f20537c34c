import { bench, values } from '@numlet/benchmark';
import dapx from '@numlet/blas-ext-base-dapx';

const prepare = (N) => {
  const x = values(N);
  return () => dapx(N, 0.5, x, 1);
};
bench('dapx', prepare);
