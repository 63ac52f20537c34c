import { assign, cusum as main } from './main.js';

/** The compensated running sums along `dims`, by default all. */
const cusum = /* @__PURE__ */ Object.assign(main, { assign });

export { cusum as default, cusum };
