import { bench, values } from '@numlet/benchmark';
import abs from '@numlet/math-special-abs';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { benchSquare } from '../../../../base/traverse/benchmark/suite.ts';

bench(
  'abs.assign',
  (size) => {
    const [x, y] = [array(values(size)), zeros(size)];
    return () => abs.assign(x, y);
  },
  { routine: abs },
);

const kernel = (addon, N, x, y) => addon.float64(1, N, x, 0, 1, 0, y, 0, 1, 0);
benchSquare('abs.assign', '@numlet/math-special-abs', abs.assign, kernel);
