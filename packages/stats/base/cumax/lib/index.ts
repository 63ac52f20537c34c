import { cumax } from './main.js';
import { ndarray } from './ndarray.js';

/** Writes the running maximum of an array-like to another. */
const routine = /* @__PURE__ */ Object.assign(cumax, { ndarray });

export { routine as default, routine as cumax };
