import { accelerated } from '@numlet/base-native';
import { svander } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Fills a float32 matrix with the powers of a vector's elements. */
const routine = /* @__PURE__ */ accelerated(svander, { ndarray }, addon);

export { routine as default, routine as svander };
