import { benchCall, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';

/** Times `call(x, y)` on small matrices, where the checks count most, and on large ones in both orders. */
export function benchSquare(name, call) {
  console.log();
  for (const [n, order] of [
    [4, 'row-major'],
    [1000, 'row-major'],
    [1000, 'column-major'],
  ]) {
    const [x, y] = [0, 1].map(() => array(values(n * n), { shape: [n, n], order }));
    benchCall(`${name}, ${n}x${n} ${order}`, () => call(x, y));
  }
}
