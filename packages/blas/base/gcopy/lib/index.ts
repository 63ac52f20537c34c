import { gcopy } from './main.js';
import { ndarray } from './ndarray.js';

/** Copies the elements of one array-like to another. */
const routine = /* @__PURE__ */ Object.assign(gcopy, { ndarray });

export { routine as default, routine as gcopy };
