import { type Extreme, extreme } from '@numlet/base-extremes';

/** The least element that is not NaN, along `dims`, by default all. */
const nanmin: Extreme = /* @__PURE__ */ extreme('nanmin');

export { nanmin as default, nanmin };
