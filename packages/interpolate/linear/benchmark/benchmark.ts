import { bench, values } from '@numlet/benchmark';
import linear from '@numlet/interpolate-linear';

const prepare = (n) => {
  const [x, y, at] = [values(n).sort(), values(n), values(n, -0.9, 0.9).sort()];
  return () => linear(x, y)(at);
};
bench('linear', prepare, { routine: linear, sizes: [1e3, 1e4, 1e6] });
