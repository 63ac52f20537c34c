import { addonFor } from '@numlet/base-elementary';
import { inWasmAsFloat64 } from '@numlet/base-elementwise/internal';
import { bytes } from './generated/wasm.js';

const NAMES = ['normal_pdf', 'normal_cdf', 'normal_quantile', 'normal_upper_quantile'];

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasmAsFloat64(NAMES, bytes, 256));

/** Element-wise kernels of three inputs, such as `normal_cdf_float64`, or null if so little work should run in JavaScript. */
export function pickNormalKernels(work: number): object | null {
  return addon.pick(work);
}
