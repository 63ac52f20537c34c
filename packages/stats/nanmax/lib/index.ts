import { type Extreme, extreme } from '@numlet/base-extremes';

/** The greatest element that is not NaN, along `dims`, by default all. */
const nanmax: Extreme = /* @__PURE__ */ extreme('nanmax');

export { nanmax as default, nanmax };
