import { assign, diff as main } from './main.js';

export type { Options } from './main.js';

/** The differences of neighbours along `dim`, by default the last, taken `n` times. */
const diff = /* @__PURE__ */ Object.assign(main, { assign });

export { diff as default, diff };
