import { assign, sincos as main } from './main.js';

/** The sine and the cosine of an angle in radians. */
const sincos = /* @__PURE__ */ Object.assign(main, { assign });

export { sincos as default, sincos };
