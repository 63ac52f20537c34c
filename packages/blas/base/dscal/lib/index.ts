import { accelerated } from '@numlet/base-native';
import { dscal } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Multiplies a float64 vector by a number, in place. */
const routine = /* @__PURE__ */ accelerated(dscal, { ndarray }, addon);

export { routine as default, routine as dscal };
