import { type Moving, type MovingKernels, type MovingOptions, minima, ofOne } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('min', bytes, { series: 1, corrected: false });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-min', 64, portable);

/** Computes the minimum of a window that moves along an array or an ndarray. */
const movingMin: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingMin', minima, addon);

export { movingMin as default, movingMin };
