import { nanspread, type Spread } from '@numlet/base-variances';

/** The variance of the elements that are not NaN, along `dims`, by default all. */
const nanvariance: Spread = /* @__PURE__ */ nanspread('nanvariance');

export { nanvariance as default, nanvariance };
