import { type Extreme, extreme } from '@numlet/base-extremes';

/** The least element along `dims`, by default all. */
const min: Extreme = /* @__PURE__ */ extreme('min');

export { min as default, min };
