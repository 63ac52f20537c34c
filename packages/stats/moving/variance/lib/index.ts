import { type CorrectedOptions, type Moving, type MovingKernels, ofOne, variances } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-variance', 32);

/** Computes the variance of a window that moves along an array or an ndarray. */
const movingVariance: Moving<CorrectedOptions> = /* @__PURE__ */ ofOne('movingVariance', variances, addon);

export { movingVariance as default, movingVariance };
