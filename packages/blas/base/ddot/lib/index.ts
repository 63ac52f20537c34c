import { accelerated } from '@numlet/base-native';
import { ddot } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** The sum of the products of the elements of `x` and `y`. */
const routine = /* @__PURE__ */ accelerated(ddot, { ndarray }, addon);

export { routine as default, routine as ddot };
