import { type Grouped, groupedTotal } from '@numlet/base-groups';

/** The mean of each group. */
const groupedMean: Grouped = /* @__PURE__ */ groupedTotal('groupedMean');

export { groupedMean as default, groupedMean };
