import { type Quantile, quantileRoutine } from '@numlet/base-order';

/** The quantile of the elements that are not NaN, at a probability, or at each of a list, along `dims`, by default all. */
const nanquantile: Quantile = /* @__PURE__ */ quantileRoutine('nanquantile', true);

export { nanquantile as default, nanquantile };
