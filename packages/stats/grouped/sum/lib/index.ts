import { type Grouped, groupedTotal } from '@numlet/base-groups';

/** The sum of each group. */
const groupedSum: Grouped = /* @__PURE__ */ groupedTotal('groupedSum');

export { groupedSum as default, groupedSum };
