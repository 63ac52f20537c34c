import { dapx } from './main.js';
import { ndarray } from './ndarray.js';

/** Adds a number to each element of a float64 vector, in place. */
const routine = /* @__PURE__ */ Object.assign(dapx, { ndarray });

export { routine as default, routine as dapx };
