import { Addon } from '@numlet/base-native';
import type { Kernels } from './types.js';
import { inWasm } from './wasm.js';

/** Its work is the products of a direct convolution, or the points of a transform times their binary stages. */
export const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-fourier', 192, inWasm);
