import { min } from './main.js';
import { ndarray } from './ndarray.js';

/** The minimum of the elements of an array-like. */
const routine = /* @__PURE__ */ Object.assign(min, { ndarray });

export { routine as default, routine as min };
