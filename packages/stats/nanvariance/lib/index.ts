import type { Accelerated } from '@numlet/base-native';
import { type NanSpread, nanspread } from '@numlet/base-reduce-variance';

/** The variance of the elements that are not NaN, along `dims`, by default all. */
const nanvariance: NanSpread & Accelerated = /* @__PURE__ */ nanspread('nanvariance');

export { nanvariance as default, nanvariance };
