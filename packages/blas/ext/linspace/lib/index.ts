import { assign, linspace as main } from './main.js';

/** A new ndarray of evenly spaced values from `start` to `stop` along `dims`, by default the last dimension. */
const linspace = /* @__PURE__ */ Object.assign(main, { assign });

export { linspace as default, linspace };
