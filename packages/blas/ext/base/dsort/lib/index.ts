import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-order';
import { dsort, ndarray } from './main.js';

/** Sorts N elements of `x` in place, and returns `x`. */
const routine = /* @__PURE__ */ accelerated(dsort, { ndarray }, addon);

export { routine as default, routine as dsort };
