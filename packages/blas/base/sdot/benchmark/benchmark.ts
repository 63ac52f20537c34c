import { bench, values } from '@numlet/benchmark';
import sdot from '@numlet/blas-base-sdot';

const prepare = (N) => {
  const [x, y] = [Float32Array.from(values(N)), Float32Array.from(values(N))];
  return () => sdot(N, x, 1, y, 1);
};
bench('sdot', prepare, { routine: sdot });
