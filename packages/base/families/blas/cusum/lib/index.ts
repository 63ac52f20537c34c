import { Addon } from '@numlet/base-native';

type Matrix = [data: Float64Array | Float32Array, stride1: number, stride2: number, offset: number];

/** Continues M running sums over N columns. It declines, with false, an output that may repeat an element or overlap x. */
type Scan = (
  ...args: [M: number, N: number, ...y: Matrix, ...x: Matrix, state: Float64Array, stride: 1, offset: 0]
) => boolean;

export const addon = /* @__PURE__ */ new Addon<Record<'float64' | 'float32', Scan>>(
  import.meta,
  '@numlet/base-cusum',
  256,
);
