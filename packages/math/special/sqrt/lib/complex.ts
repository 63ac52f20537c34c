import type { Loop } from '@numlet/base-elementwise';

/** Writes the principal root of a + bi at `out[k]` and `out[k + 1]`. */
function root(a: number, b: number, out: Float64Array, k: number): void {
  const size = Math.abs(a) + Math.abs(b);
  // The larger part of the root comes from a sum with no cancellation, and the smaller from their product, b / 2.
  let large: number;
  if (size > 1e-140 && size < 1e140) {
    large = Math.sqrt((Math.abs(a) + Math.sqrt(a * a + b * b)) / 2);
  } else {
    const scale = size > 1 ? 2 ** -280 : 2 ** 300;
    const p = Math.abs(a) * scale * scale;
    const q = b * scale * scale;
    large = Math.sqrt((p + Math.sqrt(p * p + q * q)) / 2) / scale;
  }
  let small = size === 0 ? 0 : Math.abs(b) / (2 * large);
  if (Math.abs(b) === Infinity) large = small = Infinity;
  else if (Math.abs(a) === Infinity) large = Infinity;
  out[k] = a < 0 ? small : large;
  out[k + 1] = (b < 0 || Object.is(b, -0) ? -1 : 1) * (a < 0 ? large : small);
}

export const complex: Loop = (M, N, y, x) => {
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++) {
      const ix = 2 * (x.offset + i * x.stride1 + j * x.stride2);
      root(x.data[ix], x.data[ix + 1], y.data as Float64Array, 2 * (y.offset + i * y.stride1 + j * y.stride2));
    }
  }
};
