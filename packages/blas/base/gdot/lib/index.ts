import { accelerated } from '@numlet/base-native';
import ddot from '@numlet/blas-base-ddot';
import { gdot } from './main.js';
import { ndarray } from './ndarray.js';

/** The sum of the products of the elements of `x` and `y`. */
const routine = /* @__PURE__ */ accelerated(gdot, { ndarray }, ddot);

export { routine as default, routine as gdot };
