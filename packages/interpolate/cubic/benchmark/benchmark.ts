import { bench, values } from '@numlet/benchmark';
import cubic from '@numlet/interpolate-cubic';

const prepare = (n) => {
  const [x, y, at] = [values(n).sort(), values(n), values(n, -0.9, 0.9).sort()];
  return () => cubic(x, y)(at);
};
bench('cubic', prepare, { routine: cubic, sizes: [1e3, 1e4, 1e6] });
