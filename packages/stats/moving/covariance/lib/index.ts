import { type CorrectedOptions, covariances, type MovingKernels, type MovingPair, ofTwo } from '@numlet/base-moving';
import { Addon } from '@numlet/base-native';

const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-covariance', 32);

/** Computes the covariance of a window that moves along two arrays or ndarrays. */
const movingCovariance: MovingPair<CorrectedOptions> = /* @__PURE__ */ ofTwo('movingCovariance', covariances, addon);

export { movingCovariance as default, movingCovariance };
