import { bench, values } from '@numlet/benchmark';
import gsum from '@numlet/blas-ext-base-gsum';

for (const Type of [Float64Array, Float32Array, Array]) {
  const prepare = (N) => {
    const x = Type.from(values(N));
    return () => gsum(N, x, 1);
  };
  bench(`gsum, ${Type.name}`, prepare, Type === Array ? {} : { routine: gsum });
}
