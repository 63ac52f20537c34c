import { type Quantile, quantileRoutine } from '@numlet/base-order';
import type { WeightOptions } from '@numlet/base-weights';

/** The quantile at a probability, or at each of a list, along `dims`, by default all. */
const quantile: Quantile<WeightOptions> = /* @__PURE__ */ quantileRoutine('quantile', false);

export { quantile as default, quantile };
