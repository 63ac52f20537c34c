import { unary } from '@numlet/base-unary';
import { test } from '@numlet/testing';

const each = (write) => (M, N, y, x) => {
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++)
      write(y.data, y.offset + i * y.stride1 + j * y.stride2, x.data, x.offset + i * x.stride1 + j * x.stride2);
  }
};

test("a spec's own dtypes and loops are used", (t) => {
  const real = unary({
    name: 'real',
    scalar: (x) => x,
    dtype: (input) => ({ int8: 'int16', complex128: 'float64' })[input] ?? input,
    real: each((y, iy, x, ix) => (y[iy] = x[ix])),
    complex: each((y, iy, x, ix) => (y[iy] = x[2 * ix])),
  });
  t.deepEqual(
    [real(Int8Array.of(1)), real(Uint8Array.of(2)), real({ re: 3, im: 4 })],
    [Int16Array.of(1), Uint8Array.of(2), 3],
  );
});
