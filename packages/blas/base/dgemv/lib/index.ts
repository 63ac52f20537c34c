import { addon } from '@numlet/base-gemm';
import { accelerated } from '@numlet/base-native';
import { dgemv } from './main.js';
import { ndarray } from './ndarray.js';

/** The product of a float64 matrix and a vector, added to another. */
const routine = /* @__PURE__ */ accelerated(dgemv, { ndarray }, addon);

export { routine as default, routine as dgemv };
