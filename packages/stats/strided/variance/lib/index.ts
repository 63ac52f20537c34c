import { accelerated } from '@numlet/base-native';
import dvariance from '@numlet/stats-strided-dvariance';
import { variance } from './main.js';
import { ndarray } from './ndarray.js';

/** The variance of the elements of an array-like. */
const routine = /* @__PURE__ */ accelerated(variance, { ndarray }, dvariance);

export { routine as default, routine as variance };
