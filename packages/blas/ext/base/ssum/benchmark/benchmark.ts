import { bench, values } from '@numlet/benchmark';
import ssum from '@numlet/blas-ext-base-ssum';

const prepare = (N) => {
  const x = Float32Array.from(values(N));
  return () => ssum(N, x, 1);
};
bench('ssum', prepare, { routine: ssum });
