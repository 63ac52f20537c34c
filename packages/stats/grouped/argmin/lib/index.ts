import { type GroupedPosition, groupedPosition } from '@numlet/base-groups';

/** The row with the least value of each group. */
const groupedArgmin: GroupedPosition = /* @__PURE__ */ groupedPosition('groupedArgmin');

export { groupedArgmin as default, groupedArgmin };
