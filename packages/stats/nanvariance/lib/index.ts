import type { Accelerated } from '@numlet/base-native';
import { nanspread, type Spread } from '@numlet/base-reduce-variance';

/** The variance of the elements that are not NaN, along `dims`, by default all. */
const nanvariance: Spread & Accelerated = /* @__PURE__ */ nanspread('nanvariance');

export { nanvariance as default, nanvariance };
