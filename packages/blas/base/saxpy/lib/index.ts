import { accelerated } from '@numlet/base-native';
import { saxpy } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Adds `alpha` times `x` to `y`, and returns `y`. */
const routine = /* @__PURE__ */ accelerated(saxpy, { ndarray }, addon);

export { routine as default, routine as saxpy };
