import { bench, values } from '@numlet/benchmark';
import saxpy from '@numlet/blas-base-saxpy';

const prepare = (N) => {
  const x = Float32Array.from(values(N));
  const y = Float32Array.from(values(N));
  return () => saxpy(N, 0.5, x, 1, y, 1);
};
bench('saxpy', prepare, { routine: saxpy });
