import { accelerated } from '@numlet/base-native';
import { dmean } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** The mean of N elements of `x`. */
const routine = /* @__PURE__ */ accelerated(dmean, { ndarray }, addon);

export { routine as default, routine as dmean };
