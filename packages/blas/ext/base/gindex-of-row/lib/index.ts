import { gindexOfRow } from './main.js';
import { ndarray } from './ndarray.js';

/** Finds the first row of a matrix that equals a vector. */
const routine = /* @__PURE__ */ Object.assign(gindexOfRow, { ndarray });

export { routine as default, routine as gindexOfRow };
