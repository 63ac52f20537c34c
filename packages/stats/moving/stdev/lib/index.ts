import { type CorrectedOptions, type Moving, type MovingKernels, ofOne, stdevs } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-stdev', 32);

/** Computes the standard deviation of a window that moves along an array or an ndarray. */
const movingStdev: Moving<CorrectedOptions> = /* @__PURE__ */ ofOne('movingStdev', stdevs, addon);

export { movingStdev as default, movingStdev };
