import { type CorrectedOptions, type Moving, type MovingKernels, ofOne, variances } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('variance', bytes, { series: 1, corrected: true });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-variance', 32, portable);

/** Computes the variance of a window that moves along an array or an ndarray. */
const movingVariance: Moving<CorrectedOptions> = /* @__PURE__ */ ofOne('movingVariance', variances, addon);

export { movingVariance as default, movingVariance };
