import { grev } from './main.js';
import { ndarray } from './ndarray.js';

/** Reverses the elements of an array-like, in place. */
const routine = /* @__PURE__ */ Object.assign(grev, { ndarray });

export { routine as default, routine as grev };
