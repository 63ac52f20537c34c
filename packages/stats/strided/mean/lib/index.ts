import { accelerated } from '@numlet/base-native';
import dmean from '@numlet/stats-strided-dmean';
import { mean } from './main.js';
import { ndarray } from './ndarray.js';

/** The mean of the elements of an array-like. */
const routine = /* @__PURE__ */ accelerated(mean, { ndarray }, dmean);

export { routine as default, routine as mean };
