import { dcopy } from './main.js';
import { ndarray } from './ndarray.js';

/** Copies a float64 vector to another. */
const routine = /* @__PURE__ */ Object.assign(dcopy, { ndarray });

export { routine as default, routine as dcopy };
