import { type Moving, type MovingKernels, type MovingOptions, means, ofOne } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-mean', 32);

/** Computes the mean of a window that moves along an array or an ndarray. */
const movingMean: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingMean', means, addon);

export { movingMean as default, movingMean };
