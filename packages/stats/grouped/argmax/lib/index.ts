import { type GroupedPosition, groupedPosition } from '@numlet/base-groups';

/** The row with the greatest value of each group. */
const groupedArgmax: GroupedPosition = /* @__PURE__ */ groupedPosition('groupedArgmax');

export { groupedArgmax as default, groupedArgmax };
