import { addonFor } from '@numlet/base-elementary';
import { inWasmAsFloat64 } from '@numlet/base-elementwise/internal';
import { bytes } from './generated/wasm.js';

const NAMES = ['normal_pdf', 'normal_cdf', 'normal_quantile', 'normal_upper_quantile'];

/** Its kernels are element-wise ones of three inputs, such as `normal_cdf_float64`. */
export const normalAddon: { pick(work: number): object | null } = /* @__PURE__ */ addonFor(
  32,
  /* @__PURE__ */ inWasmAsFloat64(NAMES, bytes, 256),
);
