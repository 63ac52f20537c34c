import { bench, values } from '@numlet/benchmark';
import dcovarmtk from '@numlet/stats-strided-dcovarmtk';

const prepare = (N) => {
  const x = values(N);
  const y = values(N);
  return () => dcovarmtk(N, 1, 0.1, x, 1, 0.2, y, 1);
};
bench('dcovarmtk', prepare, { routine: dcovarmtk });
