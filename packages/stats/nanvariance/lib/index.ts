import { nanspread, type Spread } from '@numlet/base-reduce-variance';

/** The variance of the elements that are not NaN, along `dims`, by default all. */
const nanvariance: Spread = /* @__PURE__ */ nanspread('nanvariance');

export { nanvariance as default, nanvariance };
