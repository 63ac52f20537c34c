import { type Grouped, groupedExtreme } from '@numlet/base-groups';

/** The greatest value of each group. */
const groupedMax: Grouped = /* @__PURE__ */ groupedExtreme('groupedMax');

export { groupedMax as default, groupedMax };
