import { dmin } from './main.js';
import { ndarray } from './ndarray.js';

/** The minimum of a float64 vector. */
const routine = /* @__PURE__ */ Object.assign(dmin, { ndarray });

export { routine as default, routine as dmin };
