import { type Quantifier, quantifier } from '@numlet/base-truth';

/** Whether every element along `dims`, by default all, is truthy. */
const every: Quantifier = /* @__PURE__ */ quantifier('every', true);

export { every as default, every };
