import { type Quantifier, quantifier } from '@numlet/base-truth';

/** Whether any element along `dims`, by default all, is truthy. */
const any: Quantifier = /* @__PURE__ */ quantifier('any', false);

export { any as default, any };
