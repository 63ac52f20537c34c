import { accelerated } from '@numlet/base-native';
import variance from '@numlet/stats-strided-variance';
import { stdev } from './main.js';
import { ndarray } from './ndarray.js';

/** The standard deviation of the elements of an array-like. */
const routine = /* @__PURE__ */ accelerated(stdev, { ndarray }, variance);

export { routine as default, routine as stdev };
