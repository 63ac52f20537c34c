import { checkFloat64Array } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVander, fillFloat64, type VanderKernels } from '@numlet/base-vander';

export const addon = /* @__PURE__ */ new Addon<VanderKernels>(import.meta, '@numlet/blas-ext-base-dvander', 384);

/** Like the main form, with an offset for each array and a stride for each dimension of `out`. */
export function ndarray<Out extends Float64Array>(
  mode: number,
  M: number,
  N: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  out: Out,
  strideOut1: number,
  strideOut2: number,
  offsetOut: number,
): Out {
  checkFloat64Array('dvander', 'x', x);
  checkFloat64Array('dvander', 'out', out);
  if (
    checkVander('dvander', mode, M, N, x.length, strideX, offsetX, out.length, strideOut1, strideOut2, offsetOut) &&
    !addon.pick(M * N)?.ndarray(mode, M, N, x, strideX, offsetX, out, strideOut1, strideOut2, offsetOut)
  ) {
    fillFloat64(mode, M, N, x, strideX, offsetX, out, strideOut1, strideOut2, offsetOut);
  }
  return out;
}
