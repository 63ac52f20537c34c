import { gjoin } from './main.js';
import { ndarray } from './ndarray.js';

/** Joins the elements of an array-like into a string. */
const routine = /* @__PURE__ */ Object.assign(gjoin, { ndarray });

export { routine as default, routine as gjoin };
