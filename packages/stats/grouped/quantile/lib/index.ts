import { type GroupedQuantile, groupedQuantileRoutine } from '@numlet/base-groups';

/** The quantile of each group. */
const groupedQuantile: GroupedQuantile = /* @__PURE__ */ groupedQuantileRoutine();

export { groupedQuantile as default, groupedQuantile };
