import { type CorrectedOptions, type Moving, type MovingKernels, ofOne, stdevs } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('stdev', bytes, { series: 1, corrected: true });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-stdev', 32, portable);

/** Computes the standard deviation of a window that moves along an array or an ndarray. */
const movingStdev: Moving<CorrectedOptions> = /* @__PURE__ */ ofOne('movingStdev', stdevs, addon);

export { movingStdev as default, movingStdev };
