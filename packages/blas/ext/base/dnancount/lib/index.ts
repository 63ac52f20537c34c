import { accelerated } from '@numlet/base-native';
import { dnancount as main } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Counts the elements that are not NaN. */
const dnancount = /* @__PURE__ */ accelerated(main, { ndarray }, addon);

export { dnancount as default, dnancount };
