import { type Moving, type MovingKernels, type MovingOptions, ofOne, sums } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-sum', 32);

/** Computes the sum of a window that moves along an array or an ndarray. */
const movingSum: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingSum', sums, addon);

export { movingSum as default, movingSum };
