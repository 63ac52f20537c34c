import { accelerated } from '@numlet/base-native';
import daxpy from '@numlet/blas-base-daxpy';
import { gaxpy } from './main.js';
import { ndarray } from './ndarray.js';

/** Adds `alpha` times `x` to `y`, and returns `y`. */
const routine = /* @__PURE__ */ accelerated(gaxpy, { ndarray }, daxpy);

export { routine as default, routine as gaxpy };
