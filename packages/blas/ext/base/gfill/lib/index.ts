import { gfill } from './main.js';
import { ndarray } from './ndarray.js';

/** Fills the elements of an array-like with a value. */
const routine = /* @__PURE__ */ Object.assign(gfill, { ndarray });

export { routine as default, routine as gfill };
