import { type Grouped, type GroupedSpreadOptions, groupedSpread } from '@numlet/base-groups';

/** The variance of each group. */
const groupedVariance: Grouped<GroupedSpreadOptions> = /* @__PURE__ */ groupedSpread('groupedVariance');

export { groupedVariance as default, groupedVariance };
