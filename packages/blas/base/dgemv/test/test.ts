import dgemv from '@numlet/blas-base-dgemv';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { integers, laidOut, slowProduct } from '../../../../base/numerics/gemm/test/suite.ts';

testBackends('dgemv is exact on integers, for each order, transpose and stride', (t) => {
  const rand = random(1);
  for (const [M, N] of [
    [1, 1],
    [3, 5],
    [9, 1],
    [1, 40],
    [33, 70],
    [1100, 130],
    [5, 5000],
  ]) {
    for (const order of ['row-major', 'column-major']) {
      for (const [trans, strideX, strideY, beta] of [
        ['no-transpose', 1, 1, 0],
        ['transpose', 1, 1, 3],
        ['no-transpose', -2, 3, 1],
        ['transpose', 2, -1, 0],
      ]) {
        const [rows, columns] = trans === 'transpose' ? [N, M] : [M, N];
        const A = laidOut(rand, Float64Array, M, N, order);
        const [x, y] = [
          integers(rand, Float64Array, columns * Math.abs(strideX)),
          integers(rand, Float64Array, rows * Math.abs(strideY)),
        ];
        const vector = (data, n, stride) => ({
          data,
          stride1: stride,
          stride2: 0,
          offset: stride < 0 ? (1 - n) * stride : 0,
        });
        const op = trans === 'transpose' ? { ...A, stride1: A.stride2, stride2: A.stride1 } : A;
        const expected = slowProduct(
          rows,
          1,
          columns,
          2,
          op,
          vector(x, columns, strideX),
          beta,
          vector(y, rows, strideY),
        );
        t.equal(dgemv(order, trans, M, N, 2, A.data, A.leading, x, strideX, beta, y, strideY), y);
        same(
          t,
          y.map((value) => value + 0),
          expected,
          `${order} ${trans} ${M} by ${N}`,
        );
      }
    }
  }
});

test('dgemv leaves y alone without elements, takes x as y, and refuses bad arguments', (t) => {
  const [A, y] = [Float64Array.of(1, 2, 3, 4), Float64Array.of(1, 1)];
  same(t, dgemv('row-major', 'no-transpose', 2, 0, 1, A, 2, y, 1, 0, y, 1), [1, 1]);
  same(t, dgemv('row-major', 'no-transpose', 2, 2, 1, A, 2, y, 1, 0, y, 1), [3, 7]);
  const good = ['row-major', 'no-transpose', 2, 2, 1, A, 2, y, 1, 0, y, 1];
  for (const [i, bad, type] of [
    [1, 'T', TypeError],
    [2, -1, RangeError],
    [4, null, TypeError],
    [5, [1, 2, 3, 4], TypeError],
    [6, 1, RangeError],
    [8, 0, RangeError],
    [11, 2, RangeError],
  ]) {
    throws(t, () => dgemv(...good.with(i, bad)), type, /^dgemv: /);
  }
  same(t, y, [3, 7]);
});
