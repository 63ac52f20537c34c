import { checkFloat32Array } from '@numlet/base-check';
import { type Gemm, gemm, productFloat32 } from '@numlet/base-gemm';

/** The product of two float32 matrices, added to a third. */
const sgemm: Gemm<Float32Array> = /* @__PURE__ */ gemm('sgemm', checkFloat32Array, productFloat32);

export { sgemm as default, sgemm };
