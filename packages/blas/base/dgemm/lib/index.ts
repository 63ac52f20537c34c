import { checkFloat64Array } from '@numlet/base-check';
import { type Gemm, gemm, productFloat64 } from '@numlet/base-gemm';

/** The product of two float64 matrices, added to a third. */
const dgemm: Gemm<Float64Array> = /* @__PURE__ */ gemm('dgemm', checkFloat64Array, productFloat64);

export { dgemm as default, dgemm };
