import { accelerated } from '@numlet/base-native';
import dcovarmtk from '@numlet/stats-strided-dcovarmtk';
import { covarmtk } from './main.js';
import { ndarray } from './ndarray.js';

/** The covariance of `x` and `y` about known means, over N - `correction`. */
const routine = /* @__PURE__ */ accelerated(covarmtk, { ndarray }, dcovarmtk);

export { routine as default, routine as covarmtk };
