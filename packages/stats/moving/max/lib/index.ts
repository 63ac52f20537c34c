import { type Moving, type MovingKernels, type MovingOptions, maxima, ofOne } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('max', bytes, { series: 1, corrected: false });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-max', 64, portable);

/** Computes the maximum of a window that moves along an array or an ndarray. */
const movingMax: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingMax', maxima, addon);

export { movingMax as default, movingMax };
