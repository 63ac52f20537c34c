import { gfillBy } from './main.js';
import { ndarray } from './ndarray.js';

/** Fills the elements of an array-like with the results of a callback. */
const routine = /* @__PURE__ */ Object.assign(gfillBy, { ndarray });

export { routine as default, routine as gfillBy };
