import { type MovingKernels, type MovingOptions, type MovingPair, ofTwo, pcorrs } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-pcorr', 32);

/** Computes the Pearson correlation of a window that moves along two arrays or ndarrays. */
const movingPcorr: MovingPair<MovingOptions> = /* @__PURE__ */ ofTwo('movingPcorr', pcorrs, addon);

export { movingPcorr as default, movingPcorr };
