import { type Grouped, groupedMedianRoutine } from '@numlet/base-groups';

/** The median of each group. */
const groupedMedian: Grouped = /* @__PURE__ */ groupedMedianRoutine();

export { groupedMedian as default, groupedMedian };
