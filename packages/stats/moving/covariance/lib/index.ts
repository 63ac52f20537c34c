import { type CorrectedOptions, covariances, type MovingKernels, type MovingPair, ofTwo } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('covariance', bytes, { series: 2, corrected: true });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-covariance', 32, portable);

/** Computes the covariance of a window that moves along two arrays or ndarrays. */
const movingCovariance: MovingPair<CorrectedOptions> = /* @__PURE__ */ ofTwo('movingCovariance', covariances, addon);

export { movingCovariance as default, movingCovariance };
