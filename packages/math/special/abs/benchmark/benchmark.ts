import { bench, values } from '@numlet/benchmark';
import abs from '@numlet/math-special-abs';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { benchSquare } from '../../../../base/engine/traverse/benchmark/suite.ts';

bench(
  'abs.assign',
  (size) => {
    const [x, y] = [array(values(size)), zeros(size)];
    return () => abs.assign(x, y);
  },
  { routine: abs },
);

benchSquare('abs.assign', abs.assign);
