import { dmax } from './main.js';
import { ndarray } from './ndarray.js';

/** The maximum of a float64 vector. */
const routine = /* @__PURE__ */ Object.assign(dmax, { ndarray });

export { routine as default, routine as dmax };
