import { bench, values } from '@numlet/benchmark';
import pchip from '@numlet/interpolate-pchip';

const prepare = (n) => {
  const [x, y, at] = [values(n).sort(), values(n), values(n, -0.9, 0.9).sort()];
  return () => pchip(x, y)(at);
};
bench('pchip', prepare, { routine: pchip, sizes: [1e3, 1e4, 1e6] });
