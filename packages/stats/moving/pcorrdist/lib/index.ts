import { type MovingKernels, type MovingOptions, type MovingPair, ofTwo, pcorrdists } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-pcorrdist', 32);

/** Computes the correlation distance, 1 - r, of a window that moves along two arrays or ndarrays. */
const movingPcorrdist: MovingPair<MovingOptions> = /* @__PURE__ */ ofTwo('movingPcorrdist', pcorrdists, addon);

export { movingPcorrdist as default, movingPcorrdist };
