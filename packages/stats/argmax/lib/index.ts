import { type ArgExtreme, argExtreme } from '@numlet/base-arg-extremes';

/** The position of the first greatest element, or of the first NaN, along `dims`, by default all. */
const argmax: ArgExtreme = /* @__PURE__ */ argExtreme('argmax');

export { argmax as default, argmax };
