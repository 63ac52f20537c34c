import { type Grouped, groupedExtreme } from '@numlet/base-groups';

/** The least value of each group. */
const groupedMin: Grouped = /* @__PURE__ */ groupedExtreme('groupedMin');

export { groupedMin as default, groupedMin };
