import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import fromScalar from '@numlet/ndarray-from-scalar';
import covarmtk from '@numlet/stats-base-ndarray-covarmtk';

bench(
  'covarmtk',
  (size) => {
    const arrays = [array(values(size)), array(values(size, 0, 2)), fromScalar(1), fromScalar(0), fromScalar(1)];
    return () => covarmtk(arrays);
  },
  { routine: covarmtk },
);
