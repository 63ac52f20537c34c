import { bench, values } from '@numlet/benchmark';
import gdot from '@numlet/blas-base-gdot';

for (const Type of [Float64Array, Float32Array, Array]) {
  const prepare = (N) => {
    const x = Type.from(values(N));
    const y = Type.from(values(N));
    return () => gdot(N, x, 1, y, 1);
  };
  bench(`gdot, ${Type.name}`, prepare, Type === Array ? {} : { routine: gdot });
}
