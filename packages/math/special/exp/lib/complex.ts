import type { Loop } from '@numlet/base-elementwise';

/** Writes e to the power a + bi at `out[k]` and `out[k + 1]`. */
function power(a: number, b: number, out: Float64Array, k: number): void {
  if (b === 0) {
    out[k] = Math.exp(a);
    out[k + 1] = b;
  } else if (Math.abs(a) === Infinity && !Number.isFinite(b)) {
    out[k] = Math.exp(a);
    out[k + 1] = a > 0 ? NaN : b < 0 ? -0 : 0;
  } else if (a > 709) {
    // e^a may overflow where its product with a small cosine or sine does not.
    const root = Math.exp(a / 4);
    out[k] = Math.cos(b) * root * root * root * root;
    out[k + 1] = Math.sin(b) * root * root * root * root;
  } else {
    const size = Math.exp(a);
    out[k] = size * Math.cos(b);
    out[k + 1] = size * Math.sin(b);
  }
}

export const complex: Loop = (M, N, y, x) => {
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++) {
      const ix = 2 * (x.offset + i * x.stride1 + j * x.stride2);
      power(x.data[ix], x.data[ix + 1], y.data as Float64Array, 2 * (y.offset + i * y.stride1 + j * y.stride2));
    }
  }
};
