import { accelerated } from '@numlet/base-native';
import { dvander } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Fills a float64 matrix with the powers of a vector's elements. */
const routine = /* @__PURE__ */ accelerated(dvander, { ndarray }, addon);

export { routine as default, routine as dvander };
