import { mediansorted as main } from './main.js';
import { ndarray } from './ndarray.js';

/** The median of sorted data. */
const mediansorted: typeof main & { readonly ndarray: typeof ndarray } = /* @__PURE__ */ Object.assign(main, {
  ndarray,
});

export { mediansorted as default, mediansorted };
