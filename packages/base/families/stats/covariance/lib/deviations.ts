import { addGram } from '@numlet/base-gemm';
import { Addon } from '@numlet/base-native';
import type { View } from '@numlet/base-ndarray';

// biome-ignore format: the operands, side by side
type Arguments = [
  N: number, P: number, rows: number,
  x: Float64Array, stride1: number, stride2: number, offset: number,
  columns: Float64Array, strideColumns: 1, offsetColumns: 0,
];

/** Each may decline a call, with false. */
interface Kernels {
  sums(...args: Arguments): boolean;
  products(...args: [...Arguments, products: Float64Array, strideProducts: 1, offsetProducts: 0]): boolean;
}

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-covariance', 512);

/** Rows are taken this many at a time, so that any layout is read from the cache. */
const BAND = 16;

/** Writes the deviations of n rows, from row `top`, end to end into z, and adds them to the columns' sums. */
function centre(X: View, top: number, n: number, z: Float64Array, columns: Float64Array): void {
  const x = X.data as Float64Array;
  const P = X.shape[1];
  const [stride1, stride2] = X.strides;
  for (let first = 0; first < n; first += BAND) {
    for (let j = 0; j < P; j++) {
      const scale = columns[j];
      const pivot = columns[P + j];
      let sum = 0;
      let ix = X.offset + (top + first - 1) * stride1 + j * stride2;
      let iz = (first - 1) * P + j;
      for (let k = Math.min(BAND, n - first); k > 0; k--) sum += z[(iz += P)] = x[(ix += stride1)] * scale - pivot;
      columns[2 * P + j] += sum;
    }
  }
}

/**
 * Sums the deviations of a float64 matrix, `rows` rows at a time. `columns` holds a scale for each column, then a pivot
 * for each, then room for the sum of each. A deviation is X times the scale, less the pivot. `products` gets the sums
 * of the deviations' products, on and above its diagonal.
 */
export function sumDeviations(X: View, rows: number, columns: Float64Array, products?: Float64Array): void {
  const [N, P] = X.shape;
  const kernels = addon.pick(N * P * P);
  const args: Arguments = [N, P, rows, X.data as Float64Array, X.strides[0], X.strides[1], X.offset, columns, 1, 0];
  if (products ? kernels?.products(...args, products, 1, 0) : kernels?.sums(...args)) return;
  const z = new Float64Array(rows * P);
  columns.fill(0, 2 * P);
  for (let top = 0; top < N; top += rows) {
    const n = Math.min(rows, N - top);
    centre(X, top, n, z, columns);
    if (products) addGram(n, P, z, top === 0 ? 0 : 1, products);
  }
}
