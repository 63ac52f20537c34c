import { addon } from '@numlet/base-gemm';
import { accelerated } from '@numlet/base-native';
import { dger } from './main.js';
import { ndarray } from './ndarray.js';

/** Adds the outer product of two float64 vectors to a matrix. */
const routine = /* @__PURE__ */ accelerated(dger, { ndarray }, addon);

export { routine as default, routine as dger };
