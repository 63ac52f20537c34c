import { bench, values } from '@numlet/benchmark';
import convolve from '@numlet/signal-convolve';

for (const taps of [8, 1000]) {
  const prepare = (n) => {
    const [x, kernel] = [values(n), values(taps)];
    return () => convolve(x, kernel);
  };
  bench(`convolve, with a kernel of ${taps}`, prepare, { routine: convolve, sizes: [1e3, 1e4, 1e6] });
}
