import { max } from './main.js';
import { ndarray } from './ndarray.js';

/** The maximum of the elements of an array-like. */
const routine = /* @__PURE__ */ Object.assign(max, { ndarray });

export { routine as default, routine as max };
