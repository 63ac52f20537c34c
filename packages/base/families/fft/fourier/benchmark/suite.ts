import Complex128Array from '@numlet/array-complex128';
import { bench, values } from '@numlet/benchmark';

export function benchTransform(name: string, routine): void {
  const prepare = (n: number) => {
    const terms = name === 'irfft' ? (n >> 1) + 1 : n;
    const x = name === 'rfft' ? values(n) : new Complex128Array(values(2 * terms).buffer);
    const out = routine(x, { n });
    return () => routine.assign(x, out, { n });
  };
  bench(`${name}.assign`, prepare, { routine, sizes: [16, 256, 1000, 4096, 10007, 65536, 2 ** 20] });
}
