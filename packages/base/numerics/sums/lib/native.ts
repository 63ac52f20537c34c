import { Addon } from '@numlet/base-native';

type Vector = [x: Float32Array, stride: number, offset: number];

interface Kernels {
  sum(N: number, ...x: Vector): number;
  products(...args: [N: number, meanX: number, ...x: Vector, meanY: number, ...y: Vector, divisor: number]): number;
}

/** The kernels that generic routines use for Float32Arrays, which have no routine of their own. */
export const float32Kernels = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-sums', 192);
