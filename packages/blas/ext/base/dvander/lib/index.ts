import { accelerated } from '@numlet/base-native';
import { dvander as main } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Fills a float64 matrix with the powers of a vector's elements. */
const dvander = /* @__PURE__ */ accelerated(main, { ndarray }, addon);

export { dvander as default, dvander, dvander as 'module.exports' };
