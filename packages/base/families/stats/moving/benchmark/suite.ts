import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';

/** The time per element should depend neither on the length nor on the window. */
export function benchMoving(name, routine, arity) {
  const prepare = (shape, window, dim) => {
    const x = values(shape[0] * shape[1]);
    const [out, ...inputs] = [x.slice(), x, x.map(Math.sin)].slice(0, arity + 1).map((data) => array(data, { shape }));
    return () => routine.assign(...inputs, window, out, { dim });
  };
  bench(`${name}, W = 100`, (N) => prepare([1, N], 100, 1), { routine, sizes: [1e2, 1e3, 1e4, 1e5, 1e6, 1e7] });
  const windows = { routine, label: 'W', sizes: [10, 1e2, 1e3, 1e4, 1e5], elements: () => 1e6 };
  bench(`${name}, N = 10^6`, (W) => prepare([1, 1e6], W, 1), windows);
  const sizes = [1e4, 1e6];
  bench(`${name}, W = 5, along rows of 20`, (N) => prepare([Math.ceil(N / 20), 20], 5, 1), { routine, sizes });
  bench(`${name}, W = 100, down 20 columns`, (N) => prepare([Math.ceil(N / 20), 20], 100, 0), { routine, sizes });
}
