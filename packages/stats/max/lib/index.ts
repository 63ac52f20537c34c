import { type Extreme, extreme } from '@numlet/base-extremes';

/** The greatest element along `dims`, by default all. */
const max: Extreme = /* @__PURE__ */ extreme('max');

export { max as default, max };
