import { bench, values } from '@numlet/benchmark';
import covarmtk from '@numlet/stats-strided-covarmtk';

for (const Type of [Float64Array, Float32Array, Array]) {
  const prepare = (N) => {
    const x = Type.from(values(N));
    const y = Type.from(values(N));
    return () => covarmtk(N, 1, 0.1, x, 1, 0.2, y, 1);
  };
  bench(`covarmtk, ${Type.name}`, prepare, Type === Array ? {} : { routine: covarmtk });
}
