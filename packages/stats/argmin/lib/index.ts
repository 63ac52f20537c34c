import { type ArgExtreme, argExtreme } from '@numlet/base-arg-extremes';

/** The position of the first least element, or of the first NaN, along `dims`, by default all. */
const argmin: ArgExtreme = /* @__PURE__ */ argExtreme('argmin');

export { argmin as default, argmin };
