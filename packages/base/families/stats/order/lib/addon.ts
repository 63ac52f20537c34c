import { Addon } from '@numlet/base-native';
import type { Kernels } from './types.js';
import { inWasm } from './wasm.js';

export const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-order', 24, inWasm);

/** The same addon with no WebAssembly, which keeps that out of the bundles of the histogram and the grouped statistics. */
export const countingAddon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-order', 96);
