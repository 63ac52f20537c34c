import { accelerated } from '@numlet/base-native';
import { daxpy } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Adds `alpha` times `x` to `y`, and returns `y`. */
const routine = /* @__PURE__ */ accelerated(daxpy, { ndarray }, addon);

export { routine as default, routine as daxpy };
