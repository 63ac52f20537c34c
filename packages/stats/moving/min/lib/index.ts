import { type Moving, type MovingKernels, type MovingOptions, minima, ofOne } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-min', 64);

/** Computes the minimum of a window that moves along an array or an ndarray. */
const movingMin: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingMin', minima, addon);

export { movingMin as default, movingMin };
