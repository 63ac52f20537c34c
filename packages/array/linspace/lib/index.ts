import { assign, linspace as main } from './main.js';

/** A flat array of evenly spaced numbers from `start` to `stop`. */
const linspace = /* @__PURE__ */ Object.assign(main, { assign });

export { linspace as default, linspace };
