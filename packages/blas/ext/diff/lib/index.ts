import { assign, diff as main } from './main.js';

export type { Options } from './main.js';

/** The differences of neighbours along `dim`, by default the last, taken `n` times. */
const diff = /* @__PURE__ */ Object.assign(/* @__PURE__ */ Object.defineProperty(main, 'name', { value: 'diff' }), {
  assign,
});

export { diff as default, diff };
