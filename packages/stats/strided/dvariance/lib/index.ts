import { accelerated } from '@numlet/base-native';
import { dvariance } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** The sum of the squared deviations of N elements from their mean, over N - `correction`. */
const routine = /* @__PURE__ */ accelerated(dvariance, { ndarray }, addon);

export { routine as default, routine as dvariance };
