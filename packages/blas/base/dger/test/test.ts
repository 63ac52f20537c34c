import dger from '@numlet/blas-base-dger';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { integers, laidOut, slowProduct } from '../../../../base/numerics/gemm/test/suite.ts';

testBackends('dger is exact on integers, for each order and stride', (t) => {
  const rand = random(1);
  for (const [M, N] of [
    [1, 1],
    [3, 5],
    [9, 1],
    [1, 40],
    [33, 70],
    [500, 301],
  ]) {
    for (const order of ['row-major', 'column-major']) {
      for (const [strideX, strideY] of [
        [1, 1],
        [-2, 3],
      ]) {
        const A = laidOut(rand, Float64Array, M, N, order);
        const [x, y] = [2 * M, 3 * N].map((length) => integers(rand, Float64Array, length));
        const column = { data: x, stride1: strideX, stride2: 0, offset: strideX < 0 ? 2 * (M - 1) : 0 };
        const expected = slowProduct(M, N, 1, -3, column, { data: y, stride1: 0, stride2: strideY, offset: 0 }, 1, A);
        t.equal(dger(order, M, N, -3, x, strideX, y, strideY, A.data, A.leading), A.data);
        same(
          t,
          A.data.map((value) => value + 0),
          expected,
          `${order} ${M} by ${N}`,
        );
      }
    }
  }
});

test('dger does nothing without elements or with alpha = 0, and refuses bad arguments', (t) => {
  const [A, x] = [new Float64Array(4), Float64Array.of(NaN, 1)];
  const good = ['row-major', 2, 2, 1, x, 1, x, 1, A, 2];
  dger(...good.with(1, 0));
  dger(...good.with(3, 0));
  for (const [i, bad, type] of [
    [0, 'C', TypeError],
    [2, -1, RangeError],
    [4, [1, 2], TypeError],
    [5, 0, RangeError],
    [7, 2, RangeError],
    [9, 1, RangeError],
  ]) {
    throws(t, () => dger(...good.with(i, bad)), type, /^dger: /);
  }
  same(t, A, [0, 0, 0, 0]);
});
