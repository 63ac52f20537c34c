import { accelerated } from '@numlet/base-native';
import dscal from '@numlet/blas-base-dscal';
import { gscal } from './main.js';
import { ndarray } from './ndarray.js';

/** Multiplies the elements of an array-like by a number, in place. */
const routine = /* @__PURE__ */ accelerated(gscal, { ndarray }, dscal);

export { routine as default, routine as gscal };
