import { cumin } from './main.js';
import { ndarray } from './ndarray.js';

/** Writes the running minimum of an array-like to another. */
const routine = /* @__PURE__ */ Object.assign(cumin, { ndarray });

export { routine as default, routine as cumin };
