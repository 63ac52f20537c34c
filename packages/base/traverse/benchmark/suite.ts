import { status } from '@numlet/base-native';
import { benchCall, formatTime, timeInTurns, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import { rawAddon } from '@numlet/testing/node';

/**
 * Times `call(x, y)` on 4x4 arrays, and on 1000x1000 in both orders against `kernel(addon, N, x.data, y.data)`, which
 * gives the same memory to the package's addon as one strided run.
 */
export function benchSquare(name, pkg, call, kernel) {
  const pair = (n, order) => [0, 1].map(() => array(values(n * n), { shape: [n, n], order }));
  const [a, b] = pair(4, 'row-major');
  console.log();
  benchCall(`${name}, 4x4`, () => call(a, b));
  if (status().backend === 'js') return;
  const addon = rawAddon(pkg);
  for (const order of ['row-major', 'column-major']) {
    const [x, y] = pair(1000, order);
    const [whole, strided] = timeInTurns(
      () => call(x, y),
      () => kernel(addon, x.length, x.data, y.data),
    );
    console.log(
      `${name}, 1000x1000 ${order}: ${formatTime(whole)}, ${(whole / strided).toFixed(2)}x the strided kernel`,
    );
  }
}
