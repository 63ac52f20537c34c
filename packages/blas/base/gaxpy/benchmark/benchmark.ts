import { bench, values } from '@numlet/benchmark';
import gaxpy from '@numlet/blas-base-gaxpy';

for (const Type of [Float64Array, Float32Array, Array]) {
  const prepare = (N) => {
    const x = Type.from(values(N));
    const y = Type.from(values(N));
    return () => gaxpy(N, 0.5, x, 1, y, 1);
  };
  bench(`gaxpy, ${Type.name}`, prepare, Type === Array ? {} : { routine: gaxpy });
}
