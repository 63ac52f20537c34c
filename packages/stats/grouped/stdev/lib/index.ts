import { type Grouped, type GroupedSpreadOptions, groupedSpread } from '@numlet/base-groups';

/** The standard deviation of each group. */
const groupedStdev: Grouped<GroupedSpreadOptions> = /* @__PURE__ */ groupedSpread('groupedStdev');

export { groupedStdev as default, groupedStdev };
