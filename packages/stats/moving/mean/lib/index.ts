import { type Moving, type MovingKernels, type MovingOptions, means, ofOne } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('mean', bytes, { series: 1, corrected: false });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-mean', 32, portable);

/** Computes the mean of a window that moves along an array or an ndarray. */
const movingMean: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingMean', means, addon);

export { movingMean as default, movingMean };
