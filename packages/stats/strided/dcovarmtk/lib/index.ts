import { accelerated } from '@numlet/base-native';
import { dcovarmtk } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** The covariance of `x` and `y` about known means, over N - `correction`. */
const routine = /* @__PURE__ */ accelerated(dcovarmtk, { ndarray }, addon);

export { routine as default, routine as dcovarmtk };
