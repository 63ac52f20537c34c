import { dfill } from './main.js';
import { ndarray } from './ndarray.js';

/** Fills a float64 vector with a number. */
const routine = /* @__PURE__ */ Object.assign(dfill, { ndarray });

export { routine as default, routine as dfill };
